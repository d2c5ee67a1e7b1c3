#include <fmt/format.h>

#include <algorithm>
#include <memory>
#include <reports/folder.hpp>

#include "checks/model/json.hpp"
#include "checks/run/gather.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/text.hpp"
#include "run_options.hpp"
#include "stored_results.hpp"

namespace ellcheck::cli {
namespace {

struct MergeOptions {
  std::vector<std::string> files;
  std::string out = "-";
  RunOptions run;
};

/// Those that are built in, and the programs that the user names. A command that stands in a file
/// of results is never run.
std::vector<CandidatePtr> candidates_to_ask(const Provenance& run, RunOptions options) {
  const bool is_told = !options.impls.empty() || !options.settings.empty();
  options.only = run.only;
  options = options.with_found_settings();
  std::vector<CandidatePtr> found;
  for (const CandidateInfo& info : run.candidates) {
    RunOptions own = options;
    own.type = info.type;
    if (info.required) own.require = name_of(*info.required);
    const auto take_from = [&](const RunOptions& source) {
      for (const CandidatePtr& candidate : source.request("merge", {}).plan.candidates) {
        if (is_candidate_of(info, *candidate)) found.push_back(candidate);
      }
      return !found.empty() && found.back()->name() == info.name;
    };
    if (take_from(own)) continue;
    const bool is_built_in = run.settings.empty() && (info.own || info.name == "boost");
    if (is_built_in && take_from({.impls = {info.name}, .type = info.type, .require = own.require}))
      continue;
    if (is_told)
      throw InputError{fmt::format("the shards are of '{}', which the options do not name",
                                   printable(info.description))};
  }
  return found;
}

Exit run_merge(const MergeOptions& options) {
  if (options.files.empty()) throw InputError{"merge needs the results of the shards"};
  std::vector<Results> shards;
  shards.reserve(options.files.size());
  for (const std::string& file : options.files) shards.push_back(read_results(results_file(file)));
  const std::vector<CandidatePtr> candidates =
      candidates_to_ask(shards.front().provenance, options.run);
  const Results whole = merge_shards(std::move(shards), candidates);
  if (std::ranges::any_of(whole.defects, [&](const Defect& defect) {
        return !defect.inside &&
               std::ranges::count(candidates, defect.candidate, &Candidate::name) == 0;
      })) {
    fmt::print(stderr,
               "the places of the defects are not measured; for that, give merge the run's "
               "--settings or --impl\n");
  }

  const std::filesystem::path out = results_file(options.out);
  if (out == "-") {
    fmt::print("{}", to_json(whole));
    return Exit::passed;
  }
  FileUse files;
  for (const std::string& file : options.files) files.inputs.push_back(results_file(file));
  if (out == options.out) {
    files.outputs = {out};
    require_safe_outputs(files);
    replace_file(out, to_json(whole));
  } else {
    files.report_folder = options.out;
    require_safe_outputs(files);
    for (const std::string& line : reports::write_report(whole, options.out)) {
      fmt::print(stderr, "{}\n", line);
    }
  }
  fmt::print(stderr, "wrote {}\n", printable(options.out));
  return Exit::passed;
}

const Registration merge_command{{
    "merge",
    "Join the shards of a report, gate or hunt into the results of the whole run",
    {"ellcheck merge part-1.json part-2.json --out results.json",
     "ellcheck merge part-1 part-2 --out ellcheck-report"},
    [](Options& options) -> Action {
      const auto merge = std::make_shared<MergeOptions>();
      options.option("shards", "FILE...", merge->files,
                     "Their results, or the folders that hold them");
      options.option(
          "--out", "FILE.json|DIR", merge->out,
          "A file for the results or a folder for a report, in place of standard output");
      options.option("--settings", "FILE", merge->run.settings,
                     "Those of the shards, so that the places of defects can be measured");
      options.option("--impl", "NAME", merge->run.impls,
                     "The candidate of the shards, for the same");
      return [merge] { return run_merge(*merge); };
    },
}};

}  // namespace
}  // namespace ellcheck::cli
