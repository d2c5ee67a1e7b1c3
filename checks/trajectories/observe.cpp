// One pass over the rows of a run, and what follows from it.

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

#include <fmt/format.h>

#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"
#include "checks/trajectories/run.hpp"

namespace ellcheck::trajectory {
namespace {

constexpr std::size_t batch_size = 8192;

/// The next rows of a run. A batch that is not full is its last.
std::vector<Row> next_batch(RowReader& reader) {
  std::vector<Row> batch;
  while (batch.size() < batch_size && reader.next()) batch.push_back(reader.row());
  return batch;
}

ExactMotion exact_motion_for(const Layout& layout, const MotionValues& given, const Row& first) {
  Origin origin = find_origin(layout, given, first);
  const std::string source =
      origin.from_row.empty()
          ? ""
          : fmt::format(" (line {} gives {})", first.line, join(origin.from_row, ", "));
  for (const auto& [name, value] : origin.values) {
    if (!std::isfinite(value)) throw InputError{fmt::format("{} is not finite{}", name, source)};
  }
  try {
    return {layout.model(), std::move(origin), Effort{}};
  } catch (const std::invalid_argument& impossible) {
    throw InputError{impossible.what() + source};
  }
}

/// The sum of the errors of some of the rows, if their times are read by this clock.
double misfit_by(Clock clock, const Layout& layout, const MotionValues& given,
                 std::vector<Row> rows) {
  for (Row& row : rows) clock.set(row);
  const std::optional<ExactMotion> exact = rough_motion(layout, given, rows.front());
  if (!exact) return HUGE_VAL;
  // A prime stride does not fall in step with a pattern of rounding.
  const std::size_t stride = rows.size() > batch_size / 8 ? 31 : 1;
  double sum = 0;
  for (std::size_t i = 0; i < rows.size(); i += stride) {
    const double error = layout.error(rows[i].state, exact->at(rows[i].at));
    if (std::isfinite(error)) sum += error;
  }
  return sum;
}

/// The likeliest reading of the times, unless the states clearly bear out another.
Clock choose_clock(const Layout& layout, const MotionValues& given, const std::vector<Row>& rows,
                   const ColumnRounding& rounding) {
  const std::vector<Clock> clocks = Clock::readings_of(rows, rounding);
  const Clock* best = &clocks.front();
  double least = HUGE_VAL;
  for (const Clock& clock : std::span{clocks}.first(clocks.size() > 1 ? clocks.size() : 0)) {
    const double misfit = misfit_by(clock, layout, given, rows);
    if (!(misfit < least / 2)) continue;
    best = &clock;
    least = misfit;
  }
  return *best;
}

/// How the first row breaks a constraint by more than its rounding can, if it gives the start.
std::string breach_of_start(const Run& run, const Tolerances& tolerances) {
  const Layout& layout = run.headings.layout;
  const Origin& origin = run.exact.origin();
  if (origin.from_row.empty()) return "";
  const State& first = run.measured.opening.front().row.state;
  const auto breaches_of = [&](const State& state) {
    return layout.model().breaches(origin.values, layout.values_in(state));
  };
  const std::vector<Breach> breaches = breaches_of(first);
  // An engine keeps a constraint to some roundings of its own. A smaller miss than the tolerance
  // of a billionth is an error like any other.
  std::vector<double> leeways(breaches.size(), std::clamp(tolerances.least(), 1e-14, 1e-9));
  for (const std::size_t column : layout.columns()) {
    const ColumnRounding& rounding = run.rounding.state[column];
    State moved = first;
    moved[column] += 1.01 * rounding.of(first[column]) +
                     (rounding.is_single() ? 0x1p-22 * std::abs(first[column]) : 0);
    const std::vector<Breach> others = breaches_of(moved);
    for (std::size_t i = 0; i < breaches.size(); ++i)
      leeways[i] += std::abs(others[i].miss - breaches[i].miss);
  }
  for (std::size_t i = 0; i < breaches.size(); ++i) {
    if (std::abs(breaches[i].miss) > leeways[i]) return breaches[i].text;
  }
  return "";
}

Excuse excuse_for(const Run& run) {
  std::vector<double> limits;
  bool is_sensitive = true;
  for (const Observed& quantity : run.measured.quantities) {
    const std::size_t q = limits.size();
    const double limit =
        limits.emplace_back(quantity.rule.tolerance ? quantity.rule.tolerance->limit : HUGE_VAL);
    if (quantity.worst.error <= limit) continue;
    is_sensitive = is_sensitive && run.start_effects.back().on(q) > limit &&
                   run.backward_error * run.swing_of(q) <= limit;
  }
  const double printing = std::ranges::max(run.log_rounding);
  const double doubles = std::ranges::max(run.start_effects.back().of_doubles);
  if (!is_sensitive && !is_within_rounding(run, limits)) return Excuse::none;
  return printing > 4 * doubles ? Excuse::rounding_of_log : Excuse::sensitive_start;
}

}  // namespace

Run observe_run(RowReader& reader, const MotionValues& given, const Tolerances& tolerances,
                std::optional<double> stated_step) {
  const Layout& layout = reader.headings().layout;
  std::vector<Row> batch = next_batch(reader);
  if (batch.empty()) throw InputError{"the table has no rows"};
  Clock clock = choose_clock(layout, given, batch, reader.rounding().time);
  for (Row& row : batch) clock.set(row);
  const ExactMotion exact = exact_motion_for(layout, given, batch.front());
  Meter meter{layout, exact, tolerances};
  while (!batch.empty()) {
    meter.add(batch);
    batch = batch.size() == batch_size ? next_batch(reader) : std::vector<Row>{};
    for (Row& row : batch) clock.set(row);
  }

  Run run{reader.headings(), given, clock, exact, meter.found(), reader.rounding()};
  const bool counts_by_clock = clock.spacing() != 0 && !reader.headings().step;
  run.record.step =
      stated_step.value_or(counts_by_clock ? std::abs(clock.spacing()) : reader.step());
  const std::vector<Row> excerpt = excerpt_of(run.measured);
  std::vector<Row> exact_rows = excerpt;
  for (Row& row : exact_rows) row.state = exact.at(row.at);
  run.scales = scales_of(layout, exact_rows);
  split_errors(run);
  find_sensitivity(run);
  find_log_rounding(run);
  const std::string breach = breach_of_start(run, tolerances);
  if (run.measured.first_over) run.excuse = excuse_for(run);
  const bool is_at_fault = run.measured.first_over && run.excuse == Excuse::none;
  const bool wants_cause = is_at_fault || tolerances.empty() || !breach.empty();
  if (wants_cause && !is_within_rounding(run, std::vector<double>(layout.quantities().size())))
    run.diagnosis = diagnose({&layout, given, &run.exact, excerpt, run.record.step});
  if (!breach.empty()) {
    const std::string cause = run.diagnosis.text();
    throw InputError{fmt::format("line {} cannot give the start: {}{}",
                                 run.measured.opening.front().row.line, breach,
                                 cause.empty() ? "" : ". From the later rows, " + cause)};
  }
  return run;
}

double shortfall_of(const Run& run) {
  if (!run.until) return 0;
  const Row& last = run.measured.last_row;
  const double t0 = run.exact.origin().t0;
  const bool is_backward = last.at.t == t0 ? *run.until < t0 : last.at.t < t0;
  const double shortfall = is_backward ? last.at.t - *run.until : *run.until - last.at.t;
  // A loop that runs while its own clock is below the end stops within that clock's error.
  const double leeway =
      run.clock.doubt_at(last) + run.clock.correction() + 1e-9 * std::abs(*run.until - t0);
  return shortfall > leeway ? shortfall : 0;
}

}  // namespace ellcheck::trajectory
