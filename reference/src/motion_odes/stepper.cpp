#include "motion_odes/stepper.hpp"

#include <algorithm>
#include <cmath>

#include "motion_odes/arithmetic.hpp"
#include "motion_odes/odeint/second_opinion.hpp"
#include "motion_odes/step_size.hpp"

namespace ellcheck::reference::ode {
namespace {

std::vector<double> nearest_doubles(const Stepper::State& state) {
  std::vector<double> values;
  values.reserve(state.size());
  for (const Real& value : state) values.push_back(value.to_double());
  return values;
}

}  // namespace

Stepper::Stepper(const Problem& problem, int tolerance_bits, int resolution, bool backward,
                 Allowance& allowance)
    : series_{problem, tolerance_bits, tolerance_bits + guard_bits},
      tolerance_bits_{tolerance_bits},
      resolution_{resolution},
      allowance_{&allowance},
      work_of_a_step_{series_.work_of_a_step()},
      state_{series_.start()},
      previous_time_{Real::zero(tolerance_bits + guard_bits)},
      time_{previous_time_},
      step_{time_ + (backward ? -1 : 1)} {
  if (!problem.is_foreign) return;
  rates_.emplace(Program{problem.rates, state_.size()}, 0, time_);
  plain_rates_.emplace(problem.rates, state_.size());
}

void Stepper::stop(Stop::Cause cause, std::size_t variable) const {
  throw Stopped{{cause, time_.to_double(), variable}};
}

void Stepper::spend(double work) {
  if ((allowance_->work -= work) < 0) stop(Stop::Cause::work);
}

void Stepper::advance() {
  if (steps_++ == allowance_->steps) stop(Stop::Cause::work);
  spend(work_of_a_step_);
  if (!series_.expand_about(state_)) stop(Stop::Cause::singularity);
  previous_time_ = time_;
  const Real step = step_ < 0 ? -series_.step() : series_.step();
  if (rates_) return step_warily(step);
  take(step);
  require_headway();
}

void Stepper::take(const Real& step) {
  time_ = previous_time_ + step;
  step_ = time_ - previous_time_;
  series_.evaluate(step_, state_);
}

/// Steps shrink without end on the way to a singularity.
void Stepper::require_headway() {
  constexpr long slow = 20;
  const long shortness = step_.is_zero() ? LONG_MAX : time_.exponent() - step_.exponent();
  if (shortness < slow) return rate_on_slowing_.reset();
  const auto rate = [&](std::size_t i) { return abs(tape().slot(i)[1]); };
  std::size_t fastest = 0;
  for (std::size_t i = 1; i < tape().program().results.size(); ++i) {
    if (rate(i) > rate(fastest)) fastest = i;
  }
  if (!rate_on_slowing_) rate_on_slowing_ = rate(fastest);
  if (shortness <= resolution_) return;
  const bool grows = rate(fastest) > *rate_on_slowing_ * 256;
  stop(grows ? Stop::Cause::blow_up : Stop::Cause::singularity, fastest);
}

void Stepper::step_warily(Real step) {
  constexpr int most_slivers = 64;
  const std::vector<double> from = nearest_doubles(state_);
  // Series that end, as at rest, allow any step. Odeint could not follow that.
  const Real longest = std::max(abs(time_), Real{1, time_.precision()});
  if (abs(step) > longest) step = longest * step.sign();
  if (const auto cut = step_to_switch(tape(), step, tolerance_bits_)) {
    spend(4 * work_of_a_step_);
    slivers_ = abs(*cut) < ldexp(abs(step), -tolerance_bits_ / 2) ? slivers_ + 1 : 0;
    const Real least = ldexp(time_, 2 - time_.precision());
    if (slivers_ > most_slivers) stop(Stop::Cause::sticking);
    take(abs(*cut) < abs(least) ? least : *cut);
  } else {
    slivers_ = 0;
    for (take(step); require_headway(), !meets_the_equations(); take(step_ / 2))
      spend(work_of_a_step_ / 4);
  }
  ask_odeint(from);
}

/// Whether the series still solve the equations at the end of the step. They do not if terms beyond
/// their order matter, as for x' = t^40 at 0.
bool Stepper::meets_the_equations() {
  constexpr int slack_bits = 16;
  rates_->evaluate(state_);
  Real slope = step_;
  Real term = step_;
  for (std::size_t i = 0; i < state_.size(); ++i) {
    const std::vector<Real>& series = tape().slot(i);
    mpfr_set_zero(slope.get(), 1);
    for (std::size_t k = series.size() - 1; k > 0; --k) {
      in_place::multiply(slope, slope, step_);
      in_place::multiply(term, series[k], k);
      in_place::add(slope, slope, term);
    }
    const Real size = abs(series[0]) + abs(state_[i]) + abs(slope * step_) + 1;
    const Real defect = (slope - rates_->result(i)[0]) * step_;
    if (!(abs(defect) <= ldexp(size, slack_bits - tolerance_bits_))) return false;
  }
  return true;
}

void Stepper::ask_odeint(const std::vector<double>& from) {
  const std::vector<double> to = nearest_doubles(state_);
  const auto beyond = std::ranges::find_if(to, [](double x) { return !(std::abs(x) < 1e300); });
  // Beside a singularity, the rounding of `from` to doubles would change the step too much.
  const bool is_confirmed =
      beyond == to.end() &&
      (rate_on_slowing_ || odeint_confirms(*plain_rates_, from, to, step_.to_double()));
  if (is_confirmed) return;
  time_ = previous_time_;
  if (beyond == to.end()) stop(Stop::Cause::dissent);
  stop(Stop::Cause::overflow, static_cast<std::size_t>(beyond - to.begin()));
}

void Stepper::state_at(const Real& time, State& state) const {
  if (steps_ == 0) return;
  series_.evaluate(time - previous_time_, state);
  series_.sharpen_angles(state);
}

}  // namespace ellcheck::reference::ode
