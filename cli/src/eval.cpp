#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <memory>

#include "checks/candidates/implementations/make_candidate.hpp"
#include "checks/candidates/settings/settings.hpp"
#include "checks/catalogue/known_types.hpp"
#include "checks/catalogue/truth.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/text.hpp"
#include "checks/tables/eval/evaluation.hpp"
#include "command.hpp"
#include "eval_output.hpp"
#include "table_options.hpp"

namespace ellcheck::cli {
namespace {

struct EvalOptions {
  std::vector<std::string> words;
  std::string input;
  std::string impl;
  std::string settings;
  std::string type;
  std::string digits;
  std::string inputs;
  std::string format;
  TableOptions table;
  bool degrees = false;
};

/// The candidate, as far as the settings and the options describe it. The options go first.
Settings settings_for(const EvalOptions& options) {
  Settings settings = options.settings.empty()
                          ? Settings{}
                          : parse_settings(read_text_file(options.settings), options.settings);
  if (!options.type.empty()) settings.type = type_named(options.type);
  if (!options.impl.empty()) {
    settings.impl = options.impl;
    settings.folder.clear();
  }
  if (settings.impl.empty() && !options.settings.empty())
    throw InputError{"the settings file has no 'impl'; add one, or give --impl"};
  settings.functions_are_named = true;
  return settings;
}

EvalRequest eval_request(const EvalOptions& options) {
  EvalRequest request{.table = options.input,
                      .options = options.table,
                      .rules = {input_reading_named(options.inputs), options.degrees}};
  request.rules.exact_constants = true;
  request.caller_judges = std::getenv("ELLCHECK_ASKS") != nullptr;  // NOLINT(concurrency-mt-unsafe)
  request.remark = [](const std::string& text) { fmt::print(stderr, "ellcheck: {}\n", text); };
  if (options.input.empty() && !table_options_text(options.table).empty()) {
    throw InputError{fmt::format("{} needs --input", table_options_text(options.table).substr(1))};
  }
  for (const std::string& word : options.words) {
    const bool assigns = word.find('=') != std::string::npos || read_real(word);
    (assigns ? request.constants : request.functions).push_back(word);
  }
  if (request.functions.empty()) {
    throw InputError{"name a function, as in 'ellcheck eval sn u=1 m=0.5'"};
  }
  const Settings settings = settings_for(options);
  request.rules.type = settings.type;
  request.digits = std::max(request.digits, truth_digits(settings.type));
  if (options.impl == "reference") {
    if (!options.digits.empty()) request.digits = read_digits(options.digits);
    return request;
  }
  if (const auto hint = suggestion(options.impl, std::array<std::string, 1>{"reference"});
      !hint.empty()) {
    throw InputError{fmt::format("unknown candidate '{}'{}", printable(options.impl), hint)};
  }
  request.reference_steps_in = settings.impl.empty();
  request.candidate =
      !options.settings.empty()
          ? make_candidate(settings)
          : make_candidate(settings.impl.empty() ? std::string{own_name} : settings.impl,
                           settings.type);
  if (!options.digits.empty()) throw InputError{"--digits needs --impl reference"};
  if (request.rules.reading == InputReading::exact) {
    throw InputError{"--inputs exact needs --impl reference; the others take doubles"};
  }
  return request;
}

Exit run_eval(const EvalOptions& options) {
  const EvalRequest request = eval_request(options);
  const bool is_table = request.has_rows();
  EvalOutput output{options.format.empty() ? (is_table ? "csv" : "text") : options.format,
                    is_table};
  const Verdict verdict =
      evaluate(request, [&](const EvaluatedRows& batch) { output.print(batch); });
  output.finish();
  return exit_for(verdict);
}

const Registration eval_command{{
    .name = "eval",
    .summary = "Print values of functions, at one point or for a table",
    .examples = {"ellcheck eval sn cn dn u=1.2 m=0.7",
                 "ellcheck eval wp z=0.3+0.2i g2=3 g3=-0.5 --impl reference --digits 50",
                 "ellcheck eval F E phi=0:90:7 alpha=30 --degrees",
                 "ellcheck eval K E --input parameters.csv"},
    .declare = [](Options& options) -> Action {
      auto given = std::make_shared<EvalOptions>();
      options.option(
          "words", "FUNC... NAME=VALUE...", given->words,
          "Functions, and the arguments that no table gives: 0.5, pi/2, 30deg, start:stop:count");
      options.option("--input", "FILE", given->input, "A table of arguments; - is standard input");
      declare_table_options(options, given->table);
      options.flag("--degrees", given->degrees, "Amplitudes and modular angles are in degrees");
      options.nonempty_option("--impl", "NAME", given->impl,
                              "lib (the default), boost, reference or exec:COMMAND");
      options.nonempty_option("--settings", "FILE", given->settings,
                              "A TOML file that describes the candidate");
      options.option("--type", "TYPE", given->type,
                     "It computes in float, double, long-double, float128 or N bits");
      options.option("--digits", "N", given->digits, "Digits from the reference (30)");
      options.choice("--inputs", {"double", "exact"}, given->inputs,
                     "Read each input as the nearest double, or exactly as written");
      options.choice("--format", {"text", "csv", "json"}, given->format,
                     "Text for one point and CSV for a table, unless given");
      return [given] { return run_eval(*given); };
    },
}};

}  // namespace
}  // namespace ellcheck::cli
