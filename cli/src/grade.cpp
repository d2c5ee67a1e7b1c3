#include "checks/tables/grade/grade.hpp"

#include <fmt/format.h>

#include <memory>
#include <reference/lattice.hpp>
#include <reports/folder.hpp>
#include <reports/table.hpp>

#include "checks/catalogue/known_types.hpp"
#include "checks/model/verdict_count.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/text.hpp"
#include "command.hpp"
#include "grade_trajectory.hpp"
#include "table_options.hpp"
#include "verdict_files.hpp"

namespace ellcheck::cli {
namespace {

struct GradeOptions : CommonGradeOptions {
  std::string type;
  std::string max_ulp;
  std::string digits;
  std::string inputs;
  std::string printed;
  std::string require;
  std::string convention;
  long long worst = 3;
};

std::string grade_command_line(const GradeRequest& request) {
  const TableRules& rules = request.rules;
  const InputRules& inputs = rules.inputs;
  std::string line = "ellcheck grade " + shell_quote(request.table);
  for (const std::string& word : request.constants) line += " " + shell_quote(word);
  line += table_options_text(request.options) + type_option(inputs.type);
  if (rules.max_ulp) line += " --max-ulp " + format_exactly(*rules.max_ulp);
  if (rules.digits) line += fmt::format(" --digits {}", *rules.digits);
  if (rules.require) line += fmt::format(" --require {}", name_of(*rules.require));
  if (rules.rounded != RoundedInputs::none) line += " --inputs rounded";
  if (inputs.reading == InputReading::exact) line += " --inputs exact";
  if (inputs.reading == InputReading::nearest_double) line += " --inputs double";
  if (rules.printed == PrintedAs::chopped) line += " --printed chopped";
  if (rules.printed == PrintedAs::varying) line += " --printed varying";
  return line +
         given_option("--convention", request.convention ? request.convention->spelling() : "") +
         (inputs.degrees ? " --degrees" : "");
}

/// Those that were given, and have no meaning for a trajectory.
std::string options_for_functions(const GradeOptions& options) {
  return given_option("--max-ulp", options.max_ulp) + given_option("--digits", options.digits) +
         given_option("--inputs", options.inputs) + given_option("--printed", options.printed) +
         given_option("--require", options.require) + given_option("--type", options.type) +
         given_option("--convention", options.convention);
}

TableRules table_rules(const GradeOptions& options) {
  TableRules rules{.inputs = {input_reading_named(options.inputs), options.degrees}};
  if (!options.type.empty()) rules.inputs.type = type_named(options.type);
  if (options.inputs == "rounded") rules.rounded = RoundedInputs::all;
  if (options.printed == "chopped") rules.printed = PrintedAs::chopped;
  if (options.printed == "varying") rules.printed = PrintedAs::varying;
  rules.require = grade_named(options.require);
  if (!options.digits.empty()) rules.digits = read_digits(options.digits);
  if (!options.max_ulp.empty()) rules.max_ulp = finite_real("--max-ulp", options.max_ulp);
  if (rules.max_ulp.value_or(0) < 0) throw InputError{"--max-ulp must not be negative"};
  return rules;
}

GradeRequest grade_request(const GradeOptions& options) {
  constexpr long long most_worst_rows = 1000;
  if (options.words.empty()) throw InputError{"name a table, or - for standard input"};
  if (options.worst < 0 || options.worst > most_worst_rows) {
    throw InputError{fmt::format("--worst must be from 0 to {}", most_worst_rows)};
  }
  GradeRequest request{
      .table = options.words.front(),
      .constants = {options.words.begin() + 1, options.words.end()},
      .options = options.table,
      .rules = table_rules(options),
      .convention = options.convention.empty() ? nullptr : convention_named(options.convention),
      .worst_rows = static_cast<std::size_t>(options.worst),
      .command_for = grade_command_line};
  for (const std::string& word : request.constants) {
    if (word.find('=') != std::string::npos) continue;
    throw InputError{fmt::format("grade takes one table, and '{}' is a second", printable(word))};
  }
  return request;
}

Exit run_grade(const GradeOptions& options) {
  if (options.is_for_trajectory()) {
    return grade_trajectory(options, options_for_functions(options));
  }
  const GradeRequest request = grade_request(options);
  require_safe_outputs({{request.table, request.convention ? request.convention->file : ""},
                        options.verdict_files.paths(),
                        options.out});
  const Results results = grade_file(request);
  const auto render = options.format == "json"  ? reports::graded_table_json
                      : options.format == "csv" ? reports::graded_table_csv
                                                : reports::graded_table_text;
  fmt::print("{}", render(results));
  options.verdict_files.write(results);
  if (!options.out.empty()) {
    for (const std::string& omission : reports::write_report(results, options.out)) {
      fmt::print(stderr, "ellcheck: {}\n", omission);
    }
  }
  return exit_for(verdict_of(results));
}

const Registration grade_command{{
    .name = "grade",
    .summary = "Judge a table of inputs and somebody's results",
    .examples = {"ellcheck grade values.csv --max-ulp 4", "./my-program | ellcheck grade - m=0.5",
                 "ellcheck grade handbook.txt --columns alpha,K,E --degrees",
                 "ellcheck grade run.csv --system pendulum g=9.81 --tolerance 1e-6"},
    .declare = [](Options& options) -> Action {
      auto given = std::make_shared<GradeOptions>();
      options.option("words", "FILE NAME=VALUE...", given->words,
                     "The table (- is standard input), and arguments that it has no column for");
      declare_table_options(options, given->table);
      options.flag("--degrees", given->degrees, "Amplitudes and modular angles are in degrees");
      options.option("--type", "TYPE", given->type,
                     "Its numbers are float, double, long-double, float128 or of N bits");
      options.option("--max-ulp", "X", given->max_ulp,
                     "Demand an error of at most X ulps, in place of the default");
      options.option("--digits", "N", given->digits,
                     "Demand N right digits of every result, in place of the default");
      options.choice("--require", {"rounded", "faithful", "stable"}, given->require,
                     "Demand this grade (by default stable, or else the printed digits)");
      options.choice("--inputs", {"double", "exact", "rounded"}, given->inputs,
                     "Each input is the nearest double, exact, or any number that prints so");
      options.choice("--printed", {"rounded", "chopped", "varying"}, given->printed,
                     "How the results were cut to their digits (rounded, all to one length)");
      options.nonempty_option(
          "--convention", "NAME", given->convention,
          "Of roots and periods: a name or a file (the usual one that fits best)");
      options.option(
          "--system", "NAME", given->system,
          "The tables are trajectories of this system: one of 'list systems', or a file");
      options.option("--tolerance", "X", given->tolerance,
                     "The greatest absolute error of a trajectory: 1e-6, or x=1e-3,v=1e-6");
      options.nonempty_option("--until", "T", given->until, "A trajectory must reach this time");
      options.choice("--spin-frame", {"body", "space"}, given->spin_frame,
                     "The axes of a rigid body's angular velocity (body)");
      options.option("--worst", "N", given->worst, "Rows to show for each column (3)");
      options.choice("--format", {"text", "csv", "json"}, given->format, "Of the verdicts (text)");
      options.option("--out", "DIR", given->out, "Also write a report into this folder");
      given->verdict_files.declare(options);
      return [given] { return run_grade(*given); };
    },
}};

}  // namespace
}  // namespace ellcheck::cli
