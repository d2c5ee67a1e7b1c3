#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <memory>

#include "checks/candidates/settings/cases.hpp"
#include "checks/catalogue/known_types.hpp"
#include "checks/catalogue/signature.hpp"
#include "checks/model/json.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"
#include "run_options.hpp"
#include "vectors_output.hpp"

namespace ellcheck::cli {
namespace {

constexpr long long default_vectors = 500;
constexpr long long most_vectors = 100'000;

struct VectorOptions {
  std::vector<std::string> functions;
  std::string from;
  std::string defect;
  std::string type;
  std::string require;
  std::string points;
  std::string seed;
  bool complex = false;
  std::string format = "csv";
};

std::uint64_t whole_number(std::string_view option, const std::string& text, std::uint64_t most) {
  std::uint64_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc{} || end != text.data() + text.size() || number < 1 || number > most) {
    throw InputError{fmt::format("{} takes a whole number from 1 to {}, not '{}'", option, most,
                                 printable(text))};
  }
  return number;
}

/// A signature such as "E(phi, k)", an id such as "E-incomplete", or a name.
Signature wanted_function(const std::string& text) {
  if (text.find('(') != std::string::npos) return parse_signature(text);
  for (const Function* function : functions_and_derivatives()) {
    if (function->id == text) return {function};
  }
  return {functions_named(text).front()};
}

VectorFile function_vectors(const VectorOptions& options) {
  if (options.functions.empty()) {
    throw InputError{
        "vectors needs a function, as in 'ellcheck vectors sn', or --from and --defect"};
  }
  VectorFile file;
  if (!options.type.empty()) file.type = type_named(options.type);
  if (!options.require.empty()) file.grade = required_grade_named(options.require);
  VectorChoice choice{
      .type = file.type,
      .grade = file.grade,
      .count = options.points.empty() ? default_vectors
                                      : whole_number("--points", options.points, most_vectors),
      .seed = options.seed.empty() ? default_seed : whole_number("--seed", options.seed, -1)};
  for (const std::string& text : options.functions) {
    const Signature wanted = wanted_function(text);
    for (const TestVectors& earlier : file.sets) {
      if (earlier.function != wanted.function) continue;
      throw InputError{fmt::format("{} is named twice", signature_text(*wanted.function))};
    }
    choice.form = wanted.form;
    choice.complex = options.complex || wanted.function->always_complex;
    file.sets.push_back(hard_vectors(*wanted.function, choice));
    if (file.sets.back().rows.empty()) {
      throw InputError{fmt::format("no region has such inputs for {}", printable(text))};
    }
  }
  return file;
}

/// The defect's functions, or those of them that the user names.
Functions defect_functions(const Defect& defect, const VectorOptions& options) {
  Functions all;
  for (const std::string& id : defect.functions) all.push_back(&function_with_id(id));
  if (options.functions.empty()) return all;
  Functions named;
  for (const std::string& text : options.functions) {
    const Function* wanted = wanted_function(text).function;
    const auto found = std::find_if(all.begin(), all.end(), [&](const Function* function) {
      return function == wanted || function->name == text;
    });
    if (found == all.end()) {
      throw InputError{fmt::format("defect {} is of {}, and not of {}", options.defect,
                                   join(defect.functions, " "), printable(text))};
    }
    if (std::count(named.begin(), named.end(), *found) == 0) named.push_back(*found);
  }
  return named;
}

/// The inputs that were seen faulty, as far as they are of the example's kind.
std::vector<Point> defect_points(const Defect& defect, const NumberType& type) {
  const std::string name{function_with_id(defect.functions.at(0)).name};
  std::vector<std::string> lines{name + ' ' + defect.input};
  for (const std::string& input : defect.inputs) lines.push_back(fmt::format("{} {}", name, input));
  std::vector<Point> points;
  for (KeptCase& kept : parse_cases(with_cases("", lines, "the defect"), "the defect")) {
    kept.point.type = type;
    if (points.empty() ||
        (kept.point.form == points[0].form && kept.point.is_complex() == points[0].is_complex())) {
      points.push_back(in_its_type(kept.point));
    }
  }
  return points;
}

VectorFile defect_vectors(const VectorOptions& options) {
  if (options.from.empty() || options.defect.empty()) {
    throw InputError{"--from and --defect go together"};
  }
  if (!(options.points + options.seed).empty() || options.complex) {
    throw InputError{"a defect has its own inputs; leave out --points, --seed and --complex"};
  }
  const Results results = read_results(results_file(options.from));
  if (results.defects.empty()) {
    throw InputError{fmt::format("{} holds no defect", printable(options.from))};
  }
  const Defect& defect =
      results.defects.at(whole_number("--defect", options.defect, results.defects.size()) - 1);
  VectorFile file;
  for (const CandidateInfo& candidate : results.provenance.candidates) {
    if (candidate.name == defect.candidate) file.type = type_named(candidate.type);
  }
  if (!options.type.empty()) file.type = type_named(options.type);
  if (!options.require.empty()) file.grade = required_grade_named(options.require);
  const std::vector<Point> points = defect_points(defect, file.type);
  for (const Function* function : defect_functions(defect, options)) {
    TestVectors set = vectors_at(*function, points, file.grade);
    if (!set.rows.empty()) file.sets.push_back(std::move(set));
  }
  if (file.sets.empty()) {
    throw InputError{
        fmt::format("at the inputs of defect {}, no single range holds the allowed "
                    "values; --require faithful has one, except at a pole",
                    options.defect)};
  }
  return file;
}

const Registration vectors_command{{
    "vectors",
    "Write hard inputs with the right value and the allowed range, for tests without ellcheck",
    {"ellcheck vectors K", "ellcheck vectors 'F(phi, k)' --type float --format c",
     "ellcheck vectors --from report --defect 1 --format python"},
    [](Options& options) -> Action {
      const auto given = std::make_shared<VectorOptions>();
      options.option("functions", "FUNC", given->functions,
                     "Names, or signatures such as 'E(phi, k)'");
      options.nonempty_option("--from", "RESULTS", given->from,
                              "A results.json, or the folder of a report");
      options.nonempty_option("--defect", "N", given->defect, "The number of one of its defects");
      options.option("--type", "TYPE", given->type,
                     "float, double, long-double, float128 or a count of bits");
      options.choice("--require", {"rounded", "faithful", "stable"}, given->require,
                     "The grade whose range is given (stable)");
      options.option("--points", "N", given->points, "Vectors for each function (500)");
      options.option("--seed", "N", given->seed, "Chooses the points");
      options.flag("--complex", given->complex, "Complex inputs in place of real ones");
      options.choice("--format", {"csv", "json", "c", "python"}, given->format,
                     "The format of standard output");
      return [given] {
        const bool of_defect = !(given->from + given->defect).empty();
        const VectorFile file = of_defect ? defect_vectors(*given) : function_vectors(*given);
        fmt::print("{}", vectors_text(file, given->format));
        return Exit::passed;
      };
    },
}};

}  // namespace
}  // namespace ellcheck::cli
