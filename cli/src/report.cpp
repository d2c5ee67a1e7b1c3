#include <memory>
#include <optional>

#include <fmt/format.h>
#include <reports/folder.hpp>
#include <reports/gate.hpp>
#include <reports/summary.hpp>

#include "checks/model/json.hpp"
#include "checks/run/suites.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/text.hpp"
#include "command.hpp"
#include "run_options.hpp"

#include "baseline_file.hpp"
#include "checks/gate/gate.hpp"
#include "checks/model/verdict_count.hpp"

namespace ellcheck::cli {
namespace {

struct ReportOptions {
  RunOptions run;
  std::string out = "ellcheck-report";
  std::string from;
  std::string against;
};

/// Everything that can be wrong with the input is found before the first check runs.
Results results_to_report(const ReportOptions& options) {
  if (!options.from.empty()) {
    if (options.run.any_given()) {
      throw InputError{"--from renders stored results, so it takes no option that chooses checks"};
    }
    Results stored = read_results(results_file(options.from));
    require_writable_folder(options.out);  // it may be the one that holds these results
    return stored;
  }
  std::vector<std::string> defaults{"lib", "boost"};
  // Our library has only doubles.
  if (!options.run.type.empty() && options.run.type != "double") defaults = {"boost"};
  RunRequest request = options.run.request("report", defaults);
  request.plan.for_report = true;
  if (request.shard.count > 1 && !options.against.empty()) {
    throw InputError{"--against needs a whole run: merge the shards, then give it with --from"};
  }
  require_safe_outputs({.inputs = options.run.input_files(), .report_folder = options.out});
  return run_checks(request, show_progress());
}

/// A candidate of which a rule was asked gets the gate's verdict, with its baseline. Of the others
/// it counts only whether all was judged.
Exit status_of(const Results& results, const RunOptions& options) {
  VerdictCount count{.passed = 1};
  for (const Unjudged& item : results.unjudged) {
    if (item.asked) count.add(Verdict::undecided);
  }
  for (const CandidateInfo& candidate : results.provenance.candidates) {
    if (!candidate.has_stated_rule()) continue;
    Results own = results_of(results, candidate.name);
    if (const auto baseline = find_baseline(options, candidate).contents;
        baseline && !results.provenance.level.empty())
      hold_to_baseline(own, *baseline);
    fmt::print("{}", reports::gate_verdict(own, use_colour()));
    count.add(verdict_of(own));
  }
  return exit_for(count.overall());
}

Exit run_report(ReportOptions options) {
  if (options.out.empty()) throw InputError{"--out needs the name of a folder"};
  reports::require_free_folder(options.out);
  if (options.from.empty()) options.run = options.run.with_found_settings();
  std::optional<Results> old;
  if (!options.against.empty()) old = read_results(results_file(options.against));
  const Results* earlier = old ? &*old : nullptr;
  Results results = results_to_report(options);
  if (old) results.defect_changes = compare_defects(*old, results);

  const std::filesystem::path folder = std::filesystem::absolute(options.out).lexically_normal();
  const auto shown = [&](const char* name) { return printable((folder / name).string(), 4096); };
  const Shard shard = results.provenance.shard;
  if (options.from.empty() && shard.count > 1) {
    replace_file(std::filesystem::path{options.out} / "results.json", to_json(results));
    fmt::print("Shard {}/{}, for 'ellcheck merge': {}\n", shard.index, shard.count,
               shown("results.json"));
    return Exit::passed;
  }
  for (const std::string& omission : reports::write_report(results, options.out, earlier)) {
    fmt::print(stderr, "ellcheck: {}\n", omission);
  }
  fmt::print("{}Report: {}\n", reports::terminal_summary(results, use_colour(), earlier),
             shown("index.html"));
  return status_of(results, options.from.empty() ? options.run : options.run.with_found_settings());
}

Action declare_report(Options& options) {
  const auto state = std::make_shared<ReportOptions>();
  options.option("--out", "DIR", state->out, "The folder to write; ellcheck-report by default");
  state->run.declare(options);
  options.option("--from", "FILE", state->from,
                 "Render this results.json again, without computing");
  options.option("--against", "FILE", state->against,
                 "Show what got better and worse since this results.json");
  return [state] { return run_report(*state); };
}

const Registration report_command{{
    .name = "report",
    .summary = "Run the checks and write an accuracy report (by default on lib and boost)",
    .examples =
        {"ellcheck report", "ellcheck report --impl boost --only dn --level quick --out dn-report",
         "ellcheck report --from new/results.json --against old/results.json --out changes"},
    .declare = declare_report,
}};

}  // namespace
}  // namespace ellcheck::cli
