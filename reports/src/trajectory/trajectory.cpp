#include "reports/trajectory.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "checks/model/json/encode.hpp"
#include "checks/model/verdict_count.hpp"
#include "checks/support/text.hpp"
#include "reports/account.hpp"
#include "text/escape.hpp"

namespace ellcheck::reports {
namespace {

bool has_tolerance(const Results& results) {
  return std::ranges::any_of(results.cells, [](const Cell& cell) { return cell.rule.is_set(); });
}

std::string_view verdict_or_measured(const Results& results, Verdict verdict) {
  return has_tolerance(results) ? name_of(verdict) : "measured";
}

}  // namespace

std::string trajectory_text(const Results& results) {
  const Trajectories& graded = results.trajectories.value();
  const Verdict verdict = verdict_of(results);
  std::string text;
  std::vector<std::string> concerned;
  for (const TrajectoryRun& run : graded.runs) {
    text += plain_line(run.name + ": " + run.outline) + '\n';
    for (const auto& [label, note] : run.notes)
      text += fmt::format("  {:<12} {}\n", label, plain_line(note));
    text += '\n';
    if (run.verdict == verdict) concerned.push_back(plain_line(run.name));
  }
  if (!graded.order_note.empty()) text += "Observed order: " + graded.order_note + '\n';
  text += account_text(results);
  const std::string names = join(concerned, "; ");
  if (!has_tolerance(results))
    return text + "MEASURED " + names + ": a verdict needs --tolerance\n";
  const std::string limit = graded.tolerance
                                ? fmt::format("the tolerance of {:g}\n", *graded.tolerance)
                                : "the tolerances\n";
  if (verdict == Verdict::pass) return text + "PASS " + names + ": within " + limit;
  if (verdict == Verdict::fail) return text + "FAIL " + names + ": beyond " + limit;
  return text + "UNDECIDED " + names + ": not wholly judged by " + limit;
}

std::string trajectory_csv(const Results& results) {
  const Trajectories& graded = results.trajectories.value();
  const std::string account = account_summary(results, results.provenance.candidates.at(0).name);
  std::string text =
      "run,verdict,rows,step,error,first_over,shift,along,off,magnification,from_rounding,order,"
      "mistakes,not_judged,undecided,account\n";
  for (const TrajectoryRun& run : graded.runs) {
    text += fmt::format(
        "{},{},{},{},{},{},{},{},{},{},{},{},{},{}\n", csv_field(run.name),
        verdict_or_measured(results, run.verdict), run.rows, run.step, run.worst.error,
        run.first_over ? format_exactly(run.first_over->t) : "",
        run.phase ? fmt::format("{},{},{}", run.phase->shift, run.phase->along, run.phase->off)
                  : ",,",
        run.sensitivity.magnification, run.sensitivity.from_rounding,
        graded.order ? format_exactly(*graded.order) : "", join(run.mistakes, " "),
        csv_field(join(run.not_judged, ", ")), csv_field(run.undecided), csv_field(account));
  }
  return text;
}

std::string trajectory_json(const Results& results) {
  const Trajectories& graded = results.trajectories.value();
  json::Document document{{"version", 1},
                          {"verdict", verdict_or_measured(results, verdict_of(results))},
                          {"account", json::encode(results.account)},
                          {"unjudged", json::encode(results.unjudged)}};
  document.update(json::encode(graded));
  for (std::size_t i = 0; i < graded.runs.size(); ++i) {
    document["runs"][i]["verdict"] = verdict_or_measured(results, graded.runs[i].verdict);
  }
  return document.dump(2, ' ', false, json::Document::error_handler_t::replace) + '\n';
}

}  // namespace ellcheck::reports
