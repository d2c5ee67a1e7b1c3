#pragma once

#include <span>

#include <reference/motions.hpp>

#include "checks/model/cell.hpp"
#include "checks/systems/system.hpp"

// A closed form beside the integration of its equations of motion.
namespace ellcheck {

/// The columns at one instant; empty if the integration could not settle them.
using OdeRow = std::optional<std::vector<reference::Real>>;

/// The digits to which two runs must agree. The tighter run, whose values are used, has some five
/// more, which is enough to measure the rounding of a double.
inline constexpr int ode_digits = 15;

/// The most that an integration takes. The second has room for a thousand periods beside a
/// separatrix.
inline constexpr std::size_t usual_steps = 1'000'000;
inline constexpr std::size_t patient_steps = 20'000'000;

/// The unit of `motion_error`.
inline constexpr const char* motion_unit = "relative, per 1 + periods";

[[nodiscard]] const Tolerance& motion_budget();

/// By our Taylor method: one row for each instant, each settled to `digits` by a second run at a
/// tighter tolerance.
[[nodiscard]] std::vector<OdeRow> integrate_motion(const MotionStart& start,
                                                   std::span<const Instant> instants,
                                                   int digits = ode_digits,
                                                   std::size_t step_limit = usual_steps);

/// Throws InputError, within a moment, if the usual steps would not reach one of the instants.
void require_within_reach(const MotionStart& start, std::span<const Instant> instants);

/// The same by Runge-Kutta in double precision. The instants' own times must lead away from 0.
[[nodiscard]] reference::PlainRun integrate_plainly(const MotionStart& start,
                                                    std::span<const Instant> instants);

/// The whole state, by Odeint's Bulirsch-Stoer stepper in 128 bits. The instants are as above, and
/// their own times must be doubles.
[[nodiscard]] std::vector<OdeRow> integrate_by_odeint(const MotionStart& start,
                                                      std::span<const Instant> instants);

/// The independent variable of the equations of motion: t, or x - ct for a wave.
[[nodiscard]] reference::Real own_time(const MotionStart& start, Instant instant);

[[nodiscard]] double periods_elapsed(const MotionStart& start, const elliptic::MotionFacts& facts,
                                     Instant instant);

/// The greatest |value - truth| / max(1, |truth|) of any column, divided by 1 + periods.
/// Infinite for a value that is missing or not finite, unless the truth is beyond the doubles.
[[nodiscard]] double motion_error(std::span<const double> values,
                                  std::span<const reference::Real> truth, double periods);

[[nodiscard]] std::vector<reference::Real> as_reals(std::span<const double> values);

}  // namespace ellcheck
