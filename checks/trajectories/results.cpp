#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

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

Figure figure_of(const Run& run, const std::string& id, const std::string& title, Axis y) {
  return {.id = id,
          .title = title + ": " + run.record.name,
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
  if (const auto& floor = run.from_rounding; floor.back() > 1e-6 * run.measured.worst.error) {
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
  for (const auto& drift : run.measured.drifts) {
    const std::size_t j = figure.series.size();
    figure.series.push_back(
        over_time(run, drift.first, [&](auto i) { return run.measured.samples[i].changes[j]; }));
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
    record.errors[run.headings.layout.quantities()[i].name] = measured.quantities[i].worst.error;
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

Figure order_figure(const Trajectories& graded) {
  Series errors{.label = "runs", .style = SeriesStyle::points};
  for (const TrajectoryRun& run : graded.runs) {
    errors.x.push_back(run.step);
    errors.y.push_back(run.worst.error);
  }
  const double slope = std::round(graded.order.value_or(0));
  const auto finest = std::min_element(errors.x.begin(), errors.x.end()) - errors.x.begin();
  Series guide{.label = fmt::format("order {}", slope), .x = errors.x, .style = SeriesStyle::guide};
  for (const double step : errors.x) {
    guide.y.push_back(errors.y[finest] * std::pow(step / errors.x[finest], slope));
  }
  return {.id = "trajectory-order",
          .title = "Error against step",
          .caption = "The observed order is " + graded.order_note + ".",
          .group = FigureGroup::motions,
          .x = {"step", true},
          .y = {"greatest error", true},
          .series = {errors, guide}};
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
    results.figures.push_back(error_figure(run, id, results.trajectories->tolerance));
    if (!run.measured.drifts.empty()) results.figures.push_back(drift_figure(run, id));
    if (!run.headings.place) results.figures.push_back(motion_figure(run, id));
  }
  results.trajectories->runs.push_back(std::move(run.record));
}

}  // namespace ellcheck::trajectory
