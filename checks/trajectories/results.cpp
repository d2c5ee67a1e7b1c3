#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/format.h>

#include "checks/model/verdict_count.hpp"
#include "checks/support/text.hpp"
#include "checks/trajectories/run.hpp"

namespace ellcheck::trajectory {
namespace {

/// The `orbit` command that prints the quantity's exact value; empty if none does.
std::string orbit_command(const Run& run, const Row& row, const Layout::Quantity& quantity) {
  const Model& model = run.headings.layout.model();
  const Origin& origin = run.exact.origin();
  if (model.printed_by == nullptr || run.exact.end_before(row.at.t)) return "";
  MotionStart start{model.printed_by};
  for (const MotionSystem::Parameter& parameter : start.system->parameters) {
    const auto value = origin.values.find(parameter.name);
    if (value != origin.values.end()) start.values.insert(*value);
  }
  const Instant elapsed{row.at.t - origin.t0, row.at.x};
  if (start.system->declared) return start.replay(start.values.contains("t0") ? row.at : elapsed);
  // It knows of no pivot, no other axes and no starting attitude.
  const std::vector<std::string>& names = start.system->columns;
  const std::vector<double> printed = start.closed_form().at(elapsed);
  const State exact = run.exact.at(row.at);
  const auto is_printed = [&](std::size_t i) {
    const auto name = std::ranges::find(names, model.columns[i].name);
    return name != names.end() &&
           std::abs(printed[name - names.begin()] - exact[i]) <= 1e-15 * run.measured.size;
  };
  return std::ranges::all_of(quantity.columns, is_printed) ? start.replay(elapsed) : "";
}

WorstPoint point_of(const Run& run, const Sample& sample, const Layout::Quantity& quantity) {
  const auto text = [&](const State& state) {
    std::vector<std::string> values;
    values.reserve(quantity.columns.size());
    for (const std::size_t i : quantity.columns) values.push_back(format_exactly(state[i]));
    return join(values, " ");
  };
  const Row& row = sample.row;
  return {.error = sample.error,
          .input = fmt::format("t={} (line {})", format_exactly(row.at.t), row.line),
          .got = text(row.state),
          .expected = text(run.exact.at(row.at)),
          .replay = orbit_command(run, row, quantity),
          .line = row.line};
}

void name_cell(Cell& cell, const Run& run, const std::string& id, const std::string& column) {
  cell.key = {id, column};
  cell.candidate = candidate_name;
  cell.table = "The trajectory against the exact motion";
  cell.row = run.record.name;
  cell.column = column;
  cell.description = run.record.outline;
}

/// The time that a run lacks of --until is an error, for which there is no allowance.
Cell cell_of_end(const Run& run, double until, const std::string& id) {
  Cell blank{.section = Section::motions, .unit = "absolute"};
  blank.rule.tolerance = Tolerance{0, "the run must reach the time of --until"};
  Tally tally{blank};
  const double shortfall = shortfall_of(run);
  tally.add_counted(Observation::of_error(shortfall), 1);
  Cell cell = tally.finish();
  name_cell(cell, run, id, "time short");
  const Row& last = run.measured.last_row;
  cell.worst = {{.error = shortfall,
                 .input = fmt::format("the last row (line {})", last.line),
                 .got = "t=" + format_exactly(last.at.t),
                 .expected = "t=" + format_exactly(until),
                 .line = last.line}};
  return cell;
}

Cell cell_of(const Run& run, std::size_t index, const std::string& id) {
  const Layout::Quantity& quantity = run.headings.layout.quantities()[index];
  const Observed& observed = run.measured.quantities[index];
  const bool is_excused = run.excuse != Excuse::none;
  Tally tally = is_excused ? observed.as_excused : observed.as_measured;
  // Without a motion, to agree with the exact state confirms nothing.
  const bool is_void = observed.is_beyond(observed.first)
                           ? is_excused
                           : !run.measured.moves && observed.rule.is_set();
  tally.add_counted(is_void ? Observation::undecided() : observed.first, 1);
  Cell cell = tally.finish();
  name_cell(cell, run, id, quantity.name);
  cell.worst = {point_of(run, observed.worst, quantity)};
  if (cell.statistics.undecided > 0) cell.note = doubt_about(run);
  return cell;
}

RowError error_of(const Sample& sample) { return {sample.row.at.t, sample.row.line, sample.error}; }

void complete_record(Run& run) {
  TrajectoryRun& record = run.record;
  const Measurement& measured = run.measured;
  const Origin& origin = run.exact.origin();
  const Layout& layout = run.headings.layout;
  record.rows = measured.last_row.number + 1;
  for (const auto& [name, value] : origin.values) {
    if (std::ranges::count(layout.model().settings, name, &Setting::name) > 0 ||
        layout.model().vectors.contains(name.substr(0, name.find('.'))))
      record.start[name] = value;
  }
  if (shortfall_of(run) > 0) record.ends_early = measured.last_row.at.t;
  record.t0 = origin.t0;
  record.from_first_row = origin.from_row;
  record.regime = run.exact.facts().regime;
  record.period = run.exact.facts().period;
  record.worst = error_of(measured.worst);
  if (measured.first_over) record.first_over = error_of(*measured.first_over);
  for (std::size_t i = 0; i < measured.quantities.size(); ++i) {
    const Layout::Quantity& quantity = layout.quantities()[i];
    record.log_rounding[quantity.name] = run.log_rounding[i];
    record.errors[quantity.name] = measured.quantities[i].worst.error;
    record.units[quantity.name] = quantity.unit;
  }
  record.conserved = measured.drifts;
  for (std::size_t i = 0; i < measured.distances.size(); ++i)
    record.distances[layout.vectors()[i].name] = measured.distances[i];
  for (const Finding& finding : run.diagnosis.findings) {
    record.mistakes.push_back(finding.name);
    record.fitted.insert(finding.fitted.begin(), finding.fitted.end());
  }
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

void add_to_results(Run run, const std::string& id, bool is_one_of_several, Results& results) {
  complete_record(run);
  Results own{.unjudged = run.unjudged};
  for (std::size_t i = 0; i < run.measured.quantities.size(); ++i)
    own.cells.push_back(cell_of(run, i, id));
  if (run.until) own.cells.push_back(cell_of_end(run, *run.until, id));
  for (Cell& cell : own.cells) {
    if (std::string& replay = cell.worst.front().replay; replay.empty())
      replay = results.provenance.command;
  }
  run.record.verdict = verdict_of(own);
  results.cells.insert(results.cells.end(), own.cells.begin(), own.cells.end());
  for (const auto& [label, text] : run.record.notes) {
    results.findings.push_back(
        {candidate_name, is_one_of_several ? label + ", " + run.record.name : label, text});
  }
  for (Figure& figure : run_figures(run, id)) results.figures.push_back(std::move(figure));
  results.trajectories->runs.push_back(std::move(run.record));
}

}  // namespace ellcheck::trajectory
