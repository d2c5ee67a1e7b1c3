#include "checks/gate/gate.hpp"

#include <fmt/format.h>

#include <memory>
#include <reports/gate.hpp>

#include "baseline_file.hpp"
#include "checks/gate/comparison.hpp"
#include "checks/model/json.hpp"
#include "checks/model/verdict_count.hpp"
#include "checks/run/runner.hpp"
#include "checks/run/suites.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/text.hpp"
#include "run_options.hpp"
#include "stored_results.hpp"
#include "verdict_files.hpp"

namespace ellcheck::cli {
namespace {

struct GateOptions {
  RunOptions run;
  std::string baseline;
  bool update = false;
  bool all = false;
  std::string loosen;
  VerdictFiles verdict_files;
  std::string from;
  std::string out;
  std::string format = "text";
};

void check_gate_usage(const GateOptions& options) {
  if (!options.loosen.empty() && !options.update) throw InputError{"--loosen needs --update"};
  if (!options.loosen.empty() && options.loosen.find_first_not_of(" \t\r\n") == std::string::npos) {
    throw InputError{"--loosen needs a reason"};
  }
  const RunOptions& run = options.run;
  if (options.update && !run.shard.empty()) {
    throw InputError{"one shard cannot update a baseline; merge the shards and use --from"};
  }
  if (!options.from.empty() && !(run.seed + run.level + run.shard).empty()) {
    throw InputError{
        "with --from the points are chosen already; leave out the options that choose them"};
  }
}

BaselineFile baseline_for(const GateOptions& options, const std::string& candidate) {
  BaselineClues clues{
      .named = options.baseline, .candidate = candidate, .updating = options.update};
  if (!options.run.settings.empty()) {
    clues.settings_file = options.run.settings.front();
    if (clues.named.empty()) clues.named = options.run.read_settings().front().baseline;
  }
  return find_baseline(clues);
}

/// Unless told otherwise, the gate looks at the baseline's own points.
RunRequest request_for(RunOptions run, const std::optional<Baseline>& baseline) {
  if (baseline) {
    const std::vector<Settings> files = run.read_settings();
    if (run.level.empty() && (files.empty() || files[0].level.empty())) run.level = baseline->level;
    if (run.seed.empty()) run.seed = std::to_string(baseline->seed);
  }
  RunRequest request = run.gate_request();
  if (baseline) require_own_baseline(*baseline, provenance_of(request).candidates.at(0));
  return request;
}

void require_safe_files(const GateOptions& options, const std::filesystem::path& out,
                        const BaselineFile& baseline) {
  FileUse files{.inputs = options.run.input_files(), .outputs = options.verdict_files.paths()};
  if (!options.from.empty()) files.inputs.push_back(results_file(options.from));
  files.outputs.push_back(out);
  (options.update ? files.outputs : files.inputs).push_back(baseline.path);
  require_safe_outputs(files);
}

void save_baseline(const Results& results, const std::string& reason, BaselineFile& file) {
  const Baseline updated =
      updated_baseline(results, file.contents ? &*file.contents : nullptr, reason);
  if (updated.cells.empty()) return;  // nothing was checked, which the judgement will say
  const bool changed = file.contents != updated;
  if (changed) replace_file(file.path, format_baseline(updated));
  fmt::print(stderr, "{} {}\n", changed ? "wrote the baseline" : "nothing to tighten in",
             file.origin);
  file.contents = updated;
}

Exit run_gate(const GateOptions& options) {
  check_gate_usage(options);
  std::optional<Results> results;
  if (!options.from.empty()) results = stored_results(options.from, options.run);
  BaselineFile baseline =
      baseline_for(options, results ? results->provenance.candidates[0].name
                                    : options.run.gate_request().plan.candidates[0]->name());
  const std::filesystem::path out = options.out.empty() ? "" : results_file(options.out);
  require_safe_files(options, out, baseline);

  const std::optional<Grade> required =
      results ? results->provenance.candidates[0].required
              : options.run.gate_request().plan.candidates[0]->required_grade();
  if (baseline.contents && options.loosen.empty()) require_same_grade(*baseline.contents, required);

  if (!results) results = run_checks(request_for(options.run, baseline.contents), show_progress());
  if (!out.empty()) replace_file(out, to_json(*results));
  if (options.update) {
    save_baseline(*results, options.loosen, baseline);
  } else {
    fmt::print(stderr, "judging by {}{}\n",
               required ? fmt::format("the grade '{}'", name_of(*required)) : "the budgets",
               baseline.contents ? " and " + baseline.origin : "; there is no baseline");
  }

  const GateOutcome outcome = judge(*results, baseline.contents ? &*baseline.contents : nullptr);
  fmt::print(
      "{}", options.format == "json"
                ? to_json(outcome)
                : reports::gate_text(outcome, use_colour(),
                                     options.all ? reports::Length::all : reports::Length::screen));
  options.verdict_files.write(outcome);
  return exit_for(count_verdicts(outcome).overall());
}

const Registration gate_command{{
    "gate",
    "Fail on a broken budget or required grade, or on results that are worse than their baseline",
    {"ellcheck gate", "ellcheck gate --impl boost --only dn --require stable",
     "ellcheck gate --settings ellcheck.toml --update",
     "ellcheck gate --settings ellcheck.toml --junit gate.xml --summary gate.md"},
    [](Options& options) -> Action {
      const auto gate = std::make_shared<GateOptions>();
      gate->run.declare(options);
      options.option("--baseline", "FILE", gate->baseline, "The figures that must not get worse");
      options.flag("--update", gate->update, "Write a first baseline, or tighten the one there is");
      options.option("--loosen", "REASON", gate->loosen,
                     "With --update: accept what got worse, and record why");
      gate->verdict_files.declare(options);
      options.option("--out", "FILE.json", gate->out,
                     "Also write the results, as a shard must for 'merge'");
      options.nonempty_option("--from", "FILE.json", gate->from,
                              "Judge stored results, and compute nothing");
      options.flag("--all", gate->all, "Print every defect and check in full, not one screen");
      options.choice("--format", {"text", "json"}, gate->format, "The format of standard output");
      return [gate] { return run_gate(*gate); };
    },
}};

}  // namespace
}  // namespace ellcheck::cli
