#include "checks/functions/hunt/hunt.hpp"

#include <fmt/format.h>

#include <memory>
#include <reports/hunt.hpp>

#include "checks/candidates/settings/cases.hpp"
#include "checks/input/table/assignments.hpp"
#include "checks/model/json.hpp"
#include "checks/run/suites.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/text.hpp"
#include "run_options.hpp"

#include "checks/model/verdict_count.hpp"
#include "checks/support/folder_lock.hpp"

namespace ellcheck::cli {
namespace {

struct HuntOptions {
  RunOptions run;
  std::string function;
  std::string points;
  std::string seconds;
  std::string keep;
  std::string out;
  std::string from;
  std::string format = "text";
  std::string aim = "error";
};

HuntBudget hunt_budget(const HuntOptions& options) {
  constexpr double default_points = 100'000;
  constexpr double most = 1e12;
  if (!options.seconds.empty()) {
    if (!options.points.empty()) throw InputError{"give --points or --seconds, not both"};
    const double seconds = finite_real("--seconds", options.seconds);
    if (seconds <= 0 || seconds > 1e7)
      throw InputError{"--seconds must be above 0 and at most 1e7"};
    return {.time = std::chrono::duration<double>{seconds}};
  }
  const double points =
      options.points.empty() ? default_points : finite_real("--points", options.points);
  if (points < 1 || points > most) throw InputError{"--points must be from 1 to 1e12"};
  return {.points = static_cast<std::uint64_t>(points)};
}

Results hunt_results(const HuntOptions& options) {
  if (!options.from.empty()) {
    if (options.run.any_given() || !(options.function + options.points + options.seconds).empty()) {
      throw InputError{"with --from the search is over; leave out the function and its options"};
    }
    return read_results(results_file(options.from));
  }
  if (options.function.empty()) throw InputError{"hunt needs a function, as in 'ellcheck hunt sn'"};
  const HuntBudget budget = hunt_budget(options);
  const std::string limit = budget.time ? fmt::format("--seconds {}", budget.time->count())
                                        : fmt::format("--points {}", budget.points);
  const std::string name{functions_named(options.function).front()->name};
  const HuntAim aim = options.aim == "error" ? HuntAim::error : HuntAim::instability;
  RunOptions run = options.run;
  run.hunt = aim;
  run.only = {name};
  const RunRequest request = run.request(
      fmt::format("hunt {} {}{}", name, limit, aim == HuntAim::error ? "" : " --for instability"),
      {"lib"});
  if (request.plan.candidates.size() > 1) throw InputError{"hunt takes one candidate at a time"};
  return run_jobs(request, hunt_jobs(request, name, budget, aim), show_progress());
}

Exit run_hunt(HuntOptions options) {
  if (options.from.empty()) options.run = options.run.with_found_settings();
  const std::filesystem::path out = options.out.empty() ? "" : results_file(options.out);
  FileUse files{.inputs = options.run.input_files(), .outputs = {out}};
  if (!options.from.empty()) files.inputs.push_back(results_file(options.from));
  require_safe_outputs(files);
  // --keep only adds, and refuses any file but one of kept cases, so the settings may name it too.
  require_safe_outputs({.outputs = {out, options.keep}});
  const auto kept_with = [&](const std::vector<std::string>& lines) {
    const bool is_there = std::filesystem::exists(options.keep);
    return with_cases(is_there ? read_text_file(options.keep) : "", lines, options.keep);
  };
  if (!options.keep.empty()) kept_with({});  // a damaged file shows before the search

  const Results results = hunt_results(options);
  // Stored results are shown by the aim that they were made with.
  const HuntAim aim = options.aim == "error" ? results.provenance.hunt.value_or(HuntAim::error)
                                             : HuntAim::instability;
  if (!out.empty()) replace_file(out, to_json(results));
  if (!options.keep.empty()) {
    const FolderLock lock{weakly_canonical(std::filesystem::absolute(options.keep)).parent_path()};
    replace_file(options.keep, kept_with(reports::finds_as_cases(results, aim)));
  }
  fmt::print("{}", options.format == "json" ? to_json(results) : reports::hunt_text(results, aim));
  return exit_for(verdict_of(results));
}

const Registration hunt_command{{
    "hunt",
    "Search for the inputs at which a candidate is worst",
    {"ellcheck hunt wp --seconds 10",
     "ellcheck hunt dn --impl boost --for instability --points 20000 --keep cases.txt"},
    [](Options& options) -> Action {
      const auto hunt = std::make_shared<HuntOptions>();
      options.option("function", "FUNC", hunt->function, "The function to search");
      hunt->run.declare_candidates(options);
      options.choice("--for", {"error", "instability"}, hunt->aim,
                     "Climb by the error, or by the error over what conditioning allows");
      options.option("--points", "N", hunt->points, "Stop after this many points (100000)");
      options.option("--seconds", "T", hunt->seconds, "Stop after this time instead");
      options.option("--keep", "FILE", hunt->keep, "Add the finds to a file for 'gate --cases'");
      options.option("--out", "FILE.json", hunt->out,
                     "Also write the results, as a shard must for 'merge'");
      options.option("--from", "FILE.json", hunt->from, "Show stored results, and compute nothing");
      options.choice("--format", {"text", "json"}, hunt->format, "The format of standard output");
      return [hunt] { return run_hunt(*hunt); };
    },
}};

}  // namespace
}  // namespace ellcheck::cli
