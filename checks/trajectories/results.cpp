#include "checks/trajectories/results.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/format.h>

#include "checks/judge/provenance.hpp"
#include "checks/support/text.hpp"
#include "checks/trajectories/notes.hpp"

namespace ellcheck::trajectory {
namespace {

constexpr const char* candidate_name = "trajectory";

/// One value for each sample, against its time.
template <class Value>
Series over_time(const Run& run, std::string label, Value value,
                 SeriesStyle style = SeriesStyle::line) {
  Series series{.label = std::move(label), .style = style};
  for (std::size_t i = 0; i < run.measured.samples.size(); ++i) {
    series.x.push_back(run.measured.samples[i].row.at.t);
    series.y.push_back(value(i));
  }
  return series;
}

Figure figure_of(const Run& run, const std::string& id, const std::string& title, Axis y) {
  return {.id = id,
          .title = title + ": " + run.name,
          .group = FigureGroup::motions,
          .x = {run.headings.layout.system().time},
          .y = std::move(y)};
}

Figure error_figure(const Run& run, const std::string& id, std::optional<double> tolerance) {
  Figure figure = figure_of(run, id + "-error", "Error over time", {"absolute error", true});
  figure.caption = "The greatest error of any column, and its parts along and off the exact orbit.";
  auto& series = figure.series;
  series.push_back(over_time(run, "error", [&](auto i) { return run.measured.samples[i].error; }));
  if (!run.splits.empty()) {
    series.push_back(over_time(
        run, "along the orbit", [&](auto i) { return run.splits[i].along; }, SeriesStyle::dashed));
    series.push_back(over_time(
        run, "off the orbit", [&](auto i) { return run.splits[i].off; }, SeriesStyle::dashed));
  }
  // Far below the error, this line would only flatten the others.
  if (const auto& floor = run.sensitivity.from_rounding;
      floor.back() > 1e-6 * run.measured.worst.error) {
    series.push_back(over_time(run, "rounding of the start", [&](auto i) { return floor[i]; }));
  }
  if (tolerance) {
    series.push_back(over_time(
        run, "tolerance", [&](auto) { return *tolerance; }, SeriesStyle::guide));
  }
  return figure;
}

Figure drift_figure(const Run& run, const std::string& id) {
  Figure figure = figure_of(run, id + "-conserved", "Conserved quantities", {"change"});
  figure.caption = "The change of each since the start.";
  for (std::size_t j = 0; j < run.measured.drifts.size(); ++j) {
    figure.series.push_back(over_time(run, run.measured.drifts[j].name,
                                      [&](auto i) { return run.measured.samples[i].changes[j]; }));
  }
  return figure;
}

Figure motion_figure(const Run& run, const std::string& id) {
  const Layout& layout = run.headings.layout;
  const std::vector<Sample>& samples = run.measured.samples;
  const std::size_t column = layout.quantities()[run.measured.worst.quantity].column;
  const std::string& name = layout.system().state_columns[column];
  Figure figure = figure_of(run, id + "-motion", "The run beside the exact motion", {name});
  figure.caption =
      "The column with the greatest error, with any wrapping or change of sign undone.";
  const auto exact = [&](std::size_t i) { return run.exact.at(samples[i].row.at); };
  const auto got = [&](std::size_t i) -> double {
    const State& state = samples[i].row.state;
    const State truth = exact(i);
    if (is_angle(name)) return truth[column] + layout.difference(state, truth)[column];
    const bool opposite =
        name == "qw" &&
        (quaternion_in(state, column) * quaternion_in(truth, column).conjugate()).w < 0;
    return opposite ? -state[column] : state[column];
  };
  figure.series = {over_time(run, "exact", [&](auto i) { return exact(i)[column]; }),
                   over_time(run, "the run", got, SeriesStyle::dashed)};
  return figure;
}

Figure order_figure(const GradedRuns& grade) {
  Series errors{.label = "runs", .style = SeriesStyle::points};
  for (const Run& run : grade.runs) {
    errors.x.push_back(run.step);
    errors.y.push_back(run.measured.worst.error);
  }
  const double slope = std::round(grade.order.observed.value_or(0));
  const auto finest = std::min_element(errors.x.begin(), errors.x.end()) - errors.x.begin();
  Series guide{.label = fmt::format("order {}", slope), .x = errors.x, .style = SeriesStyle::guide};
  for (const double step : errors.x) {
    guide.y.push_back(errors.y[finest] * std::pow(step / errors.x[finest], slope));
  }
  return {.id = "trajectory-order",
          .title = "Error against step",
          .caption = "The observed order is " + note_on_order(grade.order) + ".",
          .group = FigureGroup::motions,
          .x = {"step", true},
          .y = {"greatest error", true},
          .series = {errors, guide}};
}

void add_cells(const Run& run, const std::string& id, Results& results) {
  for (std::size_t i = 0; i < run.measured.cells.size(); ++i) {
    Cell& cell = results.cells.emplace_back(run.measured.cells[i]);
    const std::string& quantity = run.headings.layout.quantities()[i].name;
    cell.key = {id, quantity};
    cell.candidate = candidate_name;
    cell.table = "The trajectory against the exact motion";
    cell.row = run.name;
    cell.column = quantity;
    cell.description = outline_of(run);
    const bool excused = cell.verdict == Verdict::fail && run.beyond_reach;
    if (excused || (cell.rule.tolerance && run.measured.rows_after_start == 0 &&
                    cell.verdict == Verdict::pass)) {
      cell.verdict = Verdict::undecided;
      cell.note = doubt_about(run);
    }
  }
}

}  // namespace

Results as_results(const GradedRuns& grade, const std::string& command) {
  Results results{.provenance = provenance_of_command(command)};
  if (!grade.tolerance) {
    results.unjudged.push_back(
        {candidate_name, "tolerance", "none was given, so the errors are only measured"});
  }
  std::vector<std::string> names;
  if (const std::string order = note_on_order(grade.order); !order.empty()) {
    results.findings.push_back({candidate_name, "observed order", order});
  }
  if (grade.order.observed) results.figures.push_back(order_figure(grade));
  for (const Run& run : grade.runs) {
    names.push_back(run.name);
    const bool several = grade.runs.size() > 1;
    const std::string id =
        several ? fmt::format("{}-{}", candidate_name, names.size()) : candidate_name;
    add_cells(run, id, results);
    if (!run.headings.doubtful.empty()) {
      results.unjudged.push_back({candidate_name, id + " columns", doubt_about(run)});
    }
    for (const auto& [label, text] : notes_on(run, grade.tolerance)) {
      results.findings.push_back({candidate_name, several ? label + ", " + run.name : label, text});
    }
    if (run.measured.rows < 2) continue;
    results.figures.push_back(error_figure(run, id, grade.tolerance));
    if (!run.measured.drifts.empty()) results.figures.push_back(drift_figure(run, id));
    if (!run.headings.place) results.figures.push_back(motion_figure(run, id));
  }
  results.provenance.candidates.push_back({candidate_name, join(names, "; ")});
  return results;
}

}  // namespace ellcheck::trajectory
