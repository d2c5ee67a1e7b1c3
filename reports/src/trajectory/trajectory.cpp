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

/// "x=1e-3 v=2e-3"
std::string named_numbers(const std::map<std::string, double>& numbers) {
  std::vector<std::string> words;
  words.reserve(numbers.size());
  for (const auto& [name, number] : numbers) words.push_back(name + '=' + format_exactly(number));
  return csv_field(join(words, " "));
}

}  // namespace

std::string trajectory_outcome(const Results& results) {
  const Trajectories& graded = results.trajectories.value();
  if (!has_tolerance(results)) return "a verdict needs --tolerance";
  const std::string limit =
      graded.tolerance ? fmt::format("the tolerance of {:g}", *graded.tolerance) : "the tolerances";
  const Verdict verdict = verdict_of(results);
  if (verdict != Verdict::fail)
    return (verdict == Verdict::pass ? "within " : "not wholly judged by ") + limit;
  const auto ends_early = [](const TrajectoryRun& run) { return run.ends_early.has_value(); };
  if (graded.until && std::ranges::any_of(graded.runs, ends_early))
    return fmt::format("does not reach t = {:.10g}", *graded.until);
  return "beyond " + limit;
}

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
  const char* word = !has_tolerance(results)    ? "MEASURED"
                     : verdict == Verdict::pass ? "PASS"
                     : verdict == Verdict::fail ? "FAIL"
                                                : "UNDECIDED";
  return fmt::format("{}{} {}: {}\n", text, word, join(concerned, "; "),
                     trajectory_outcome(results));
}

std::string trajectory_csv(const Results& results) {
  const Trajectories& graded = results.trajectories.value();
  const std::string account = account_summary(results, results.provenance.candidates.at(0).name);
  std::string text =
      "run,verdict,rows,step,error,first_over,shift,along,off,magnification,from_rounding,order,"
      "mistakes,not_judged,undecided,account,errors,orders,fitted\n";
  for (const TrajectoryRun& run : graded.runs) {
    text += fmt::format(
        "{},{},{},{},{},{},{},{},{},{},{},{},{},{},{},{},{}\n", csv_field(run.name),
        verdict_or_measured(results, run.verdict), run.rows, run.step, run.worst.error,
        run.first_over ? format_exactly(run.first_over->t) : "",
        run.phase ? fmt::format("{},{},{}", run.phase->shift, run.phase->along, run.phase->off)
                  : ",,",
        run.sensitivity.magnification, run.sensitivity.from_rounding,
        graded.order ? format_exactly(*graded.order) : "", join(run.mistakes, " "),
        csv_field(join(run.not_judged, ", ")), csv_field(run.undecided), csv_field(account),
        named_numbers(run.errors), named_numbers(graded.orders), named_numbers(run.fitted));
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
