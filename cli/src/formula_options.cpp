#include "formula_options.hpp"

#include "checks/formula/notation/texts.hpp"
#include "checks/formula/notation/variants.hpp"
#include "checks/support/errors.hpp"

namespace ellcheck::cli {

void FormulaOptions::declare(Options& options) {
  options.choice("--notation", {audit::notation_names.begin(), audit::notation_names.end()},
                 notation,
                 "Of the formulas (native, latex and mathematica are told by their look)");
  options.flag("--modulus", modulus, "The functions' last argument is k, whatever its letter");
  options.flag("--parameter", parameter, "It is m = k^2, whatever its letter");
  options.option("--reading", "NAME", readings,
                 "A convention of the source, such as sine, theta-period-1 or squared-nome");
  options.option("--where", "'NAME = VALUE'", definitions,
                 "Defines a name, or a function as in 'f(s) = s^2'");
  options.option("--for", "'NAME in A..B'", ranges,
                 "An open range; or as in '0 <= m < 1', 'n in {1, 2}' or 'u != v'");
}

audit::Problem FormulaOptions::problem() const {
  audit::Problem problem;
  for (const std::string& clause : definitions) problem.given.push_back({false, clause});
  for (const std::string& clause : ranges) problem.given.push_back({true, clause});
  if (!notation.empty()) problem.reading.notation = audit::notation_named(notation);
  if (modulus && parameter) throw InputError{"give --modulus or --parameter, not both"};
  if (modulus || parameter) problem.reading.modulus = modulus;
  for (const std::string& name : readings)
    problem.reading.variants.insert(audit::variant_named(name));
  return problem;
}

std::string FormulaOptions::text() const {
  return given_options("--where", definitions) + given_options("--for", ranges) +
         given_options("--reading", readings) + given_option("--notation", notation) +
         (modulus ? " --modulus" : "") + (parameter ? " --parameter" : "");
}

}  // namespace ellcheck::cli
