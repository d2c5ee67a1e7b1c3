#include <fmt/format.h>

#include <memory>

#include "checks/lattices/identify/given_lattice.hpp"
#include "checks/tables/eval/typed_values.hpp"
#include "command.hpp"
#include "lattice_output.hpp"

namespace ellcheck::cli {
namespace {

struct LatticeOptions {
  std::vector<std::string> words;
  std::vector<std::string> conventions;
  std::string inputs;
  std::string format = "text";
};

Exit run_lattice(const LatticeOptions& options) {
  const Conventions conventions =
      options.conventions.empty() ? usual_conventions() : conventions_named(options.conventions);
  const GivenLattice given = given_lattice(Assignments{with_nearest_doubles(options.words)});
  TypedLattice lattice{given.invariants};
  const bool is_exact =
      options.inputs != "double" && lattice.take_exactly(Assignments{options.words});
  if (!is_exact && !given.warning.empty()) fmt::print(stderr, "ellcheck: {}\n", given.warning);
  const auto render = options.format == "json"  ? lattice_as_json
                      : options.format == "csv" ? lattice_as_csv
                                                : lattice_as_text;
  fmt::print("{}", render(lattice, conventions));
  return Exit::passed;
}

const Registration lattice_command{{
    .name = "lattice",
    .summary = "Print a lattice's case, roots and half-periods in the usual conventions",
    .examples = {"ellcheck lattice g2=3 g3=-0.5",
                 "ellcheck lattice e1=2 e2=-1+1i --convention pari --convention dlmf",
                 "ellcheck lattice w1=1 w3=1.5i --format json"},
    .declare = [](Options& options) -> Action {
      auto given = std::make_shared<LatticeOptions>();
      options.option(
          "values", "NAME=VALUE...", given->words,
          "g2 and g3; or two or three of the roots e1..e3; or of the half-periods w1..w3");
      options.option("--convention", "NAME", given->conventions,
                     "A name or a file; repeat it to convert from the first to the others");
      options.choice("--inputs", {"double", "exact"}, given->inputs,
                     "Read each value as the nearest double, or exactly as written (exact)");
      options.choice("--format", {"text", "csv", "json"}, given->format, "Text unless given");
      return [given] { return run_lattice(*given); };
    },
}};

}  // namespace
}  // namespace ellcheck::cli
