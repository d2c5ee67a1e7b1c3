#include "checks/gate/gate.hpp"

#include <fmt/format.h>

#include <memory>
#include <reports/gate.hpp>

#include "baseline_file.hpp"
#include "checks/gate/fit.hpp"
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
  bool upstream = false;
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
  if (options.upstream && options.format != "text")
    throw InputError{"--upstream prints text; leave out --format"};
  const RunOptions& run = options.run;
  if (options.update && !run.shard.empty()) {
    throw InputError{"one shard cannot update a baseline; merge the shards and use --from"};
  }
  if (!options.from.empty() && !(run.seed + run.level + run.shard).empty()) {
    throw InputError{
        "with --from the points are chosen already; leave out the options that choose them"};
  }
}

/// Unless told otherwise, the gate looks at the baseline's own points.
RunRequest request_for(RunOptions run, const std::optional<Baseline>& baseline) {
  if (baseline) {
    const std::vector<Settings> files = run.read_settings();
    if (run.level.empty() && (files.empty() || files[0].level.empty())) run.level = baseline->level;
    if (run.seed.empty()) run.seed = std::to_string(baseline->seed);
  }
  return run.gate_request();
}

void require_safe_files(const GateOptions& options, const std::filesystem::path& out,
                        const BaselineFile& baseline) {
  FileUse files{.inputs = options.run.input_files(), .outputs = options.verdict_files.paths()};
  if (!options.from.empty()) files.inputs.push_back(results_file(options.from));
  files.outputs.push_back(out);
  (options.update ? files.outputs : files.inputs).push_back(baseline.path);
  require_safe_outputs(files);
}

std::string gate_output(const Results& results, const GateOptions& options) {
  if (options.format == "json") return reports::gate_json(results);
  if (options.upstream)
    return reports::upstream_text(results) + reports::gate_verdict(results, use_colour());
  return reports::gate_text(results, use_colour(),
                            options.all ? reports::Length::all : reports::Length::screen);
}

Exit run_gate(GateOptions options) {
  check_gate_usage(options);
  options.run = options.run.with_found_settings();
  std::optional<Results> results;
  if (!options.from.empty()) results = stored_results(options.from, options.run);
  const CandidateInfo candidate =
      (results ? results->provenance : provenance_of(options.run.gate_request())).candidates.at(0);
  BaselineFile baseline = find_baseline(options.run, candidate, options.baseline, options.update);
  const std::filesystem::path out = options.out.empty() ? "" : results_file(options.out);
  require_safe_files(options, out, baseline);
  if (baseline.contents && options.loosen.empty())
    require_same_grade(*baseline.contents, candidate);

  if (!results) results = run_checks(request_for(options.run, baseline.contents), show_progress());
  clear_statuses(*results);
  if (!out.empty()) replace_file(out, to_json(*results));
  std::vector<FixedDefect> recorded;
  if (options.update) {
    const BaselineUpdate update = update_baseline_file(baseline.path, *results, options.loosen);
    if (!update.baseline.cells.empty()) {
      fmt::print(stderr, "{} {}\n", update.written ? "wrote the baseline" : "nothing to tighten in",
                 baseline.origin);
      baseline.contents = update.baseline;
      recorded = update.fixed;
    }
  } else {
    const bool has_budgets = !candidate.required && results->provenance.candidates[0].has_budgets;
    fmt::print(stderr, "judging by {}the grade '{}'{}\n",
               has_budgets ? "the stated budgets, or else " : "", name_of(candidate.grade()),
               baseline.contents ? " and " + baseline.origin : "; there is no baseline");
  }
  if (baseline.contents) {
    std::optional<Results> to_store = out.empty() ? std::nullopt : results;
    hold_to_baseline(*results, *baseline.contents);
    if (options.update) results->fixed = recorded;
    if (to_store && results->defects.size() + results->fixed.size() > 0) {
      adopt_statuses(*to_store, *results);
      replace_file(out, to_json(*to_store));
    }
  }
  fmt::print("{}", gate_output(*results, options));
  options.verdict_files.write(*results);
  return exit_for(verdict_of(*results));
}

const Registration gate_command{{
    "gate",
    "Fail on values below their grade, or worse than their baseline",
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
      options.flag("--upstream", gate->upstream,
                   "Print each defect as a paragraph for the library's maintainers");
      options.choice("--format", {"text", "json"}, gate->format, "The format of standard output");
      return [gate] { return run_gate(*gate); };
    },
}};

}  // namespace
}  // namespace ellcheck::cli
