#include "checks/systems/comparison.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "checks/support/errors.hpp"

namespace ellcheck {
namespace {

reference::MotionParameters ode_parameters(const MotionStart& start) {
  reference::MotionParameters parameters;
  for (const auto& [name, value] : start.values) parameters[name] = {value, 53};
  if (start.system->derive_parameters != nullptr) start.system->derive_parameters(parameters);
  return parameters;
}

reference::ode::Problem problem_of(const MotionStart& start) {
  return reference::motion_problem(start.system->equations, ode_parameters(start),
                                   start.system->columns);
}

std::vector<double> own_times(const MotionStart& start, std::span<const Instant> instants) {
  std::vector<double> times;
  times.reserve(instants.size());
  for (const Instant instant : instants) times.push_back(own_time(start, instant).to_double());
  return times;
}

}  // namespace

const Tolerance& motion_budget() {
  static const Tolerance budget{
      1e-13,
      "a period that is rounded to a double shifts the phase by 1e-16 each lap; the budget leaves "
      "room for a steep orbit, but not for the digits that 1 - m would lose near a separatrix"};
  return budget;
}

reference::Real own_time(const MotionStart& start, Instant instant) {
  if (!start.system->is_wave()) return {instant.t, 53};
  const reference::Real first{start.values.at("r1"), derived_bits};
  return instant.x - (first + start.values.at("r2") + start.values.at("r3")) * instant.t / 3;
}

std::vector<OdeRow> integrate_motion(const MotionStart& start, std::span<const Instant> instants,
                                     int digits, std::size_t step_limit) {
  std::vector<reference::Real> times;
  times.reserve(instants.size());
  for (const Instant instant : instants) times.push_back(own_time(start, instant));
  std::vector<OdeRow> rows;
  rows.reserve(instants.size());
  for (auto& sample : reference::ode::solve(problem_of(start), times, digits, step_limit)) {
    rows.push_back(sample ? OdeRow{std::move(sample->values)} : std::nullopt);
  }
  return rows;
}

void require_within_reach(const MotionStart& start, std::span<const Instant> instants) {
  const auto [first, last] = std::ranges::minmax(own_times(start, instants));
  for (const double time : {std::max(last, 0.0), std::min(first, 0.0)}) {
    if (const auto reach = reference::ode::falls_short_at(problem_of(start), time, usual_steps)) {
      throw InputError{
          fmt::format("--check cannot reach {0} = {1:g}: within its precision and its limit of {2} "
                      "steps, the integrator ends at about {0} = {3:.2g}",
                      start.system->is_wave() ? "x - ct" : "t", time, usual_steps, *reach)};
    }
  }
}

reference::PlainRun integrate_plainly(const MotionStart& start, std::span<const Instant> instants) {
  return reference::integrate_in_double(start.system->equations, ode_parameters(start),
                                        start.system->columns, own_times(start, instants));
}

std::vector<OdeRow> integrate_by_odeint(const MotionStart& start,
                                        std::span<const Instant> instants) {
  std::vector<OdeRow> rows;
  for (auto& row : reference::integrate_by_extrapolation(
           start.system->equations, ode_parameters(start), start.system->state_columns,
           own_times(start, instants))) {
    rows.emplace_back(std::move(row));
  }
  rows.resize(instants.size());
  return rows;
}

double periods_elapsed(const MotionStart& start, const elliptic::MotionFacts& facts,
                       Instant instant) {
  return std::abs(own_time(start, instant).to_double()) / facts.period;
}

double motion_error(std::span<const double> values, std::span<const reference::Real> truth,
                    double periods) {
  if (values.size() != truth.size()) return HUGE_VAL;
  double greatest = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (std::isinf(values[i]) && values[i] == truth[i].to_double()) continue;
    const reference::Real miss = abs(truth[i] - values[i]);
    const double error = (abs(truth[i]) > 1 ? miss / abs(truth[i]) : miss).to_double();
    if (!std::isfinite(error)) return HUGE_VAL;
    greatest = std::max(greatest, error);
  }
  return greatest / (1 + periods);
}

std::vector<reference::Real> as_reals(std::span<const double> values) {
  std::vector<reference::Real> reals;
  reals.reserve(values.size());
  for (const double value : values) reals.emplace_back(value, 64);
  return reals;
}

}  // namespace ellcheck
