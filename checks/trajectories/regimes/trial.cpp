#include "checks/trajectories/regimes/trial.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "checks/trajectories/regimes/sampling.hpp"

namespace ellcheck {
namespace {

/// The start, carried through so many whole periods.
std::vector<double> after_laps(const MotionTrial& trial, double laps) {
  const FactColumns& columns = trial.start.system->facts_in;
  std::vector<double> row = trial.start.closed_form().at({});
  const std::vector<double>& gains = trial.facts.angles_per_period;
  for (std::size_t i = 0; i < std::min(gains.size(), columns.advancing.size()); ++i) {
    row[columns.advancing[i]] += laps * gains[i];
  }
  if (!columns.full_turn_sign.empty() && std::isinf(trial.facts.turning_points[1])) {
    const double sign = trial.start.values.at(columns.full_turn_sign);
    row[columns.bounded(trial.start.values)] += laps * std::copysign(2 * std::numbers::pi, sign);
  }
  row.resize(columns.repeating.value_or(row.size()));
  return row;
}

}  // namespace

const Tolerance& facts_budget() {
  static const Tolerance budget{1e-11,
                                "the period is rounded to a double, and beside a separatrix it is "
                                "hundreds of times the time in which the state changes"};
  return budget;
}

double facts_error(const MotionTrial& trial, std::size_t i,
                   std::span<const reference::Real> truth) {
  const std::size_t column = trial.start.system->facts_in.bounded(trial.start.values);
  const double value = truth[column].to_double();
  const double time = own_time(trial.start, trial.instants[i]).to_double();
  // The slowest blow-up is r ~ (time left)^(-1/4), for n = 6. At a margin of 2^-40 even that
  // has grown, or shrunk, a thousandfold.
  const bool at_blow_up = time / trial.facts.lifetime[time > 0 ? 1 : 0] > 1 - 2 * blow_up_margin;
  if (at_blow_up && std::abs(value) < 100 && std::abs(value) > 0.01) return HUGE_VAL;

  const auto [least, greatest] = trial.facts.turning_points;
  const double inside = std::min(std::max(value, least), greatest);
  const double periods = trial.periods(i);
  const double error = motion_error({&inside, 1}, truth.subspan(column, 1), periods);
  const double laps = std::round(periods);
  if (laps == 0 || std::abs(periods - laps) > 1e-13 * laps) return error;
  const std::vector<double> row = after_laps(trial, std::copysign(laps, time));
  return std::max(error, motion_error(row, truth.first(row.size()), periods));
}

}  // namespace ellcheck
