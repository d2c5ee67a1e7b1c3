#pragma once

#include <exception>
#include <optional>

#include "motion_odes/taylor_series.hpp"
#include "reference/motions_foreign.hpp"

namespace ellcheck::reference::ode {

/// The working precision has this many bits beyond the tolerance, for the rounding of many steps.
inline constexpr int guard_bits = 24;

struct Stopped : std::exception {
  explicit Stopped(Stop why) : stop{why} {}
  Stop stop;
};

/// One run of the Taylor method, from time 0 in one direction.
class Stepper {
 public:
  using State = TaylorSeries::State;

  /// A step of less than 2^-resolution of the time is taken for a singularity. `allowance` must
  /// outlive it.
  Stepper(const Problem& problem, int tolerance_bits, int resolution, bool backward,
          Allowance& allowance);

  /// Throws Stopped.
  void advance();

  /// For a time within the last step.
  void state_at(const Real& time, State& state) const;
  [[nodiscard]] const State& state() const { return state_; }
  [[nodiscard]] const Real& time() const { return time_; }
  /// The last step: where it began, its signed length, and the series there.
  [[nodiscard]] const Real& previous_time() const { return previous_time_; }
  [[nodiscard]] const Real& step() const { return step_; }
  [[nodiscard]] const Tape<Real>& tape() const { return series_.tape(); }

 private:
  [[noreturn]] void stop(Stop::Cause cause, std::size_t variable = 0) const;
  void spend(double work);
  void take(const Real& step);
  void require_headway();
  void step_warily(Real step);
  [[nodiscard]] bool meets_the_equations();
  void ask_odeint(const std::vector<double>& from);

  TaylorSeries series_;
  int tolerance_bits_;
  int resolution_;
  Allowance* allowance_;
  double work_of_a_step_;
  std::size_t steps_ = 0;
  State state_;
  Real previous_time_;
  Real time_;
  Real step_;
  std::optional<Real> rate_on_slowing_;  ///< The greatest, when the steps became short.

  // For a foreign problem:
  std::optional<Tape<Real>> rates_;
  std::optional<PlainTerms> plain_rates_;
  int slivers_ = 0;  ///< Steps in a row that a switch has cut to almost nothing.
};

}  // namespace ellcheck::reference::ode
