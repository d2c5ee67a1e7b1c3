#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <set>

#include "checks/model/verdict_count.hpp"
#include "checks/support/text.hpp"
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
          .x = {run.headings.layout.system().time},
          .y = std::move(y),
          .about = {{id}}};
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
  if (const auto& floor = run.from_rounding; floor.back() > 1e-6 * run.measured.worst.error) {
    series.push_back(over_time(run, "rounding of the start", [&](auto i) { return floor[i]; }));
  }
}

void add_error_figures(const Run& run, const std::string& id, std::vector<Figure>& figures) {
  const auto& quantities = run.headings.layout.quantities();
  const auto units = by_unit(run.record);
  for (const auto& [unit, names] : units) {
    Figure& figure = figures.emplace_back(
        figure_of(run, id, unit == units.begin()->first ? "-error" : "-error-" + names.front(),
                  "Error over time", {"error (" + unit + ')', true}));
    figure.caption = "The error of each column in this unit.";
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
    figure.caption = fmt::format("The exact motion keeps {} at {:.6g}.", name, drift.start);
    figure.series = {
        over_time(run, "", [&](auto i) { return run.measured.samples[i].changes[j]; })};
    ++j;
  }
}

Figure motion_figure(const Run& run, const std::string& id) {
  const Layout& layout = run.headings.layout;
  const std::vector<Sample>& samples = run.measured.samples;
  const std::size_t column = layout.quantities()[run.measured.worst.quantity].column;
  const std::string& name = layout.system().state_columns[column];
  Figure figure = figure_of(run, id, "-motion", "The run beside the exact motion", {name});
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

WorstPoint point_of(const Run& run, const Sample& sample, const Layout::Quantity& quantity) {
  const auto text = [&](const State& state) {
    return fmt::format("{}",
                       fmt::join(std::span{state}.subspan(quantity.column, quantity.width), " "));
  };
  const Row& row = sample.row;
  const Origin& origin = run.exact.origin();
  return {.error = sample.error,
          .input = fmt::format("t={} (line {})", format_exactly(row.at.t), row.line),
          .got = text(row.state),
          .expected = text(run.exact.at(row.at)),
          .replay = origin.start.replay({row.at.t - origin.t0, row.at.x}),
          .line = row.line};
}

Cell cell_of(const Run& run, std::size_t index, const std::string& id) {
  const Layout::Quantity& quantity = run.headings.layout.quantities()[index];
  const Observed& observed = run.measured.quantities[index];
  Tally tally = run.beyond_reach ? observed.as_excused : observed.as_measured;
  // Without a motion, to agree with the exact state confirms nothing.
  const bool is_void = observed.is_beyond(observed.first)
                           ? run.beyond_reach
                           : !run.measured.moves && observed.rule.is_set();
  tally.add_counted(is_void ? Observation::undecided() : observed.first, 1);
  Cell cell = tally.finish();
  cell.key = {id, quantity.name};
  cell.candidate = candidate_name;
  cell.table = "The trajectory against the exact motion";
  cell.row = run.record.name;
  cell.column = quantity.name;
  cell.description = run.record.outline;
  cell.worst = {point_of(run, observed.worst, quantity)};
  if (cell.statistics.undecided > 0) cell.note = doubt_about(run);
  return cell;
}

RowError error_of(const Sample& sample) { return {sample.row.at.t, sample.row.line, sample.error}; }

void complete_record(Run& run) {
  TrajectoryRun& record = run.record;
  const Measurement& measured = run.measured;
  const Origin& origin = run.exact.origin();
  record.rows = measured.last.row.number + 1;
  record.start = {origin.start.values.begin(), origin.start.values.end()};
  record.t0 = origin.t0;
  record.from_first_row = origin.from_row;
  record.regime = run.exact.facts().regime;
  record.period = run.exact.facts().period;
  record.worst = error_of(measured.worst);
  if (measured.first_over) record.first_over = error_of(*measured.first_over);
  for (std::size_t i = 0; i < measured.quantities.size(); ++i) {
    const Layout::Quantity& quantity = run.headings.layout.quantities()[i];
    record.errors[quantity.name] = measured.quantities[i].worst.error;
    record.units[quantity.name] = quantity.unit;
  }
  record.conserved = measured.drifts;
  for (const Mistake* mistake : run.diagnosis.mistakes) record.mistakes.push_back(mistake->name);
  for (const Sample& sample : measured.samples) record.over_time.push_back(error_of(sample));
  record.undecided = doubt_about(run);
  for (const Unjudged& item : run.unjudged) {
    if (item.asked)
      record.undecided +=
          (record.undecided.empty() ? "" : ". ") + item.subject + ": " + item.reason;
  }
  put_in_words(run);
}

}  // namespace

std::vector<Figure> order_figures(const Trajectories& graded) {
  std::vector<Figure> figures;
  for (const auto& [unit, names] : by_unit(graded.runs.front())) {
    Figure figure{.id = figures.empty() ? "trajectory-order" : "trajectory-order-" + names.front(),
                  .title = "Error against step",
                  .caption = "Each grey line has the nearest whole order.",
                  .group = FigureGroup::motions,
                  .x = {"step", true},
                  .y = {"greatest error (" + unit + ')', true}};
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

void add_to_results(Run run, const std::string& id, bool is_one_of_several, Results& results) {
  complete_record(run);
  Results own{.unjudged = run.unjudged};
  for (std::size_t i = 0; i < run.measured.quantities.size(); ++i)
    own.cells.push_back(cell_of(run, i, id));
  run.record.verdict = verdict_of(own);
  results.cells.insert(results.cells.end(), own.cells.begin(), own.cells.end());
  for (const auto& [label, text] : run.record.notes) {
    results.findings.push_back(
        {candidate_name, is_one_of_several ? label + ", " + run.record.name : label, text});
  }
  if (run.record.rows > 1) {
    add_error_figures(run, id, results.figures);
    add_drift_figures(run, id, results.figures);
    if (!run.headings.place) results.figures.push_back(motion_figure(run, id));
  }
  results.trajectories->runs.push_back(std::move(run.record));
}

}  // namespace ellcheck::trajectory
