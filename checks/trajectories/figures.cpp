#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include <fmt/format.h>

#include "checks/trajectories/run.hpp"

namespace ellcheck::trajectory {
namespace {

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

Figure figure_of(const Run& run, const std::string& id, const std::string& suffix,
                 const std::string& title, Axis y) {
  return {.id = id + suffix,
          .title = title + ": " + run.record.name,
          .group = FigureGroup::motions,
          .x = {run.headings.layout.model().time},
          .y = std::move(y),
          .about = {{id}}};
}

std::string with_unit(const std::string& label, const std::string& unit) {
  return unit.empty() ? label : label + " (" + unit + ')';
}

/// The names of the quantities that have each unit. Only those may share an axis.
std::map<std::string, std::vector<std::string>> by_unit(const TrajectoryRun& record) {
  std::map<std::string, std::vector<std::string>> names;
  for (const auto& [name, unit] : record.units) names[unit].push_back(name);
  return names;
}

void add_parts_of_error(const Run& run, Figure& figure) {
  auto& series = figure.series;
  if (!run.splits.empty()) {
    figure.caption +=
        " The dashed lines part the greatest into what lies along the exact orbit and what lies "
        "off it.";
    series.push_back(over_time(
        run, "along the orbit", [&](auto i) { return run.splits[i].along; }, SeriesStyle::dashed));
    series.push_back(over_time(
        run, "off the orbit", [&](auto i) { return run.splits[i].off; }, SeriesStyle::dashed));
  }
  // Far below the error, this line would only flatten the others.
  if (run.record.sensitivity.from_rounding > 1e-6 * run.measured.worst.error) {
    series.push_back(over_time(run, "rounding of the start", [&](auto i) {
      return run.start_effects[i].on(run.measured.worst.quantity);
    }));
  }
}

void add_error_figures(const Run& run, const std::string& id, std::vector<Figure>& figures) {
  const auto& quantities = run.headings.layout.quantities();
  const auto units = by_unit(run.record);
  for (const auto& [unit, names] : units) {
    Figure& figure = figures.emplace_back(
        figure_of(run, id, unit == units.begin()->first ? "-error" : "-error-" + names.front(),
                  "Error over time", {with_unit("error", unit), true}));
    figure.caption =
        unit.empty() ? "The error of each column." : "The error of each column in this unit.";
    std::set<double> tolerances;
    for (std::size_t q = 0; q < quantities.size(); ++q) {
      if (quantities[q].unit != unit) continue;
      figure.series.push_back(over_time(run, quantities[q].name,
                                        [&](auto i) { return run.measured.samples[i].errors[q]; }));
      if (const auto& tolerance = run.measured.quantities[q].rule.tolerance)
        tolerances.insert(tolerance->limit);
    }
    if (units.size() == 1) add_parts_of_error(run, figure);
    for (const double limit : tolerances) {
      figure.series.push_back(over_time(
          run, limit == *tolerances.begin() ? "tolerance" : "", [&](auto) { return limit; },
          SeriesStyle::guide));
    }
  }
}

void add_drift_figures(const Run& run, const std::string& id, std::vector<Figure>& figures) {
  std::size_t j = 0;
  for (const auto& [name, drift] : run.measured.drifts) {
    Figure& figure = figures.emplace_back(
        figure_of(run, id, "-conserved-" + name, "Drift", {"change of " + name}));
    figure.caption = drift.exact_change
                         ? fmt::format("The exact motion does not conserve {} either.", name)
                         : fmt::format("The exact motion keeps {} at {:.6g}.", name, drift.start);
    figure.series = {
        over_time(run, "", [&](auto i) { return run.measured.samples[i].changes[j]; })};
    ++j;
  }
}

Figure motion_figure(const Run& run, const std::string& id) {
  const Layout& layout = run.headings.layout;
  const std::vector<Sample>& samples = run.measured.samples;
  const std::size_t column = layout.quantities()[run.measured.worst.quantity].columns.front();
  const Column& shown = layout.model().columns[column];
  Figure figure = figure_of(run, id, "-motion", "The run beside the exact motion", {shown.name});
  figure.caption =
      "The column with the greatest error, with any wrapping or change of sign undone.";
  const auto exact = [&](std::size_t i) { return run.exact.at(samples[i].row.at); };
  const auto got = [&](std::size_t i) -> double {
    const State& state = samples[i].row.state;
    const State truth = exact(i);
    if (shown.wraps) return truth[column] + layout.difference(state, truth)[column];
    const bool opposite =
        shown.vector == "attitude" &&
        (quaternion_in(state, column) * quaternion_in(truth, column).conjugate()).w < 0;
    return opposite ? -state[column] : state[column];
  };
  figure.series = {over_time(run, "exact", [&](auto i) { return exact(i)[column]; }),
                   over_time(run, "the run", got, SeriesStyle::dashed)};
  return figure;
}

}  // namespace

std::vector<Figure> run_figures(const Run& run, const std::string& id) {
  std::vector<Figure> figures;
  if (run.measured.samples.size() < 2) return figures;
  add_error_figures(run, id, figures);
  add_drift_figures(run, id, figures);
  if (!run.headings.place) figures.push_back(motion_figure(run, id));
  return figures;
}

std::vector<Figure> order_figures(const Trajectories& graded) {
  std::vector<Figure> figures;
  for (const auto& [unit, names] : by_unit(graded.runs.front())) {
    Figure figure{.id = figures.empty() ? "trajectory-order" : "trajectory-order-" + names.front(),
                  .title = "Error against step",
                  .caption = "Each grey line has the nearest whole order.",
                  .group = FigureGroup::motions,
                  .x = {"step", true},
                  .y = {with_unit("greatest error", unit), true}};
    for (const std::string& name : names) {
      const auto order = graded.orders.find(name);
      if (order == graded.orders.end()) continue;
      Series errors{.label = fmt::format("{}: order {:.2f}", name, order->second),
                    .style = SeriesStyle::points};
      for (const TrajectoryRun& run : graded.runs) {
        errors.x.push_back(run.step);
        errors.y.push_back(run.errors.contains(name) ? run.errors.at(name) : NAN);
      }
      const auto finest = std::ranges::min_element(errors.x) - errors.x.begin();
      Series guide{.x = errors.x, .style = SeriesStyle::guide};
      for (const double step : errors.x)
        guide.y.push_back(errors.y[finest] *
                          std::pow(step / errors.x[finest], std::round(order->second)));
      figure.series.insert(figure.series.end(), {errors, guide});
    }
    if (!figure.series.empty()) figures.push_back(std::move(figure));
  }
  return figures;
}

}  // namespace ellcheck::trajectory
