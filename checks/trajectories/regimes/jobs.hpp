#pragma once

#include "checks/candidates/plan.hpp"
#include "checks/trajectories/regimes/regimes.hpp"

namespace ellcheck {

/// The library's closed forms against the equations of motion: a job for each regime.
[[nodiscard]] Jobs motion_jobs(const Plan& plan);

/// The cells of one regime. `system` stands in for the one that the regime names.
void check_regime(const Regime& regime, const MotionSystem& system, const Plan& plan,
                  Results& results);

/// The cell of one regime against a stepper that we did not write.
void check_against_odeint(const Regime& regime, const MotionSystem& system, const Plan& plan,
                          Results& results);

/// The residual of u_t + u u_x + u_xxx = 0 for a wave, by differences of its closed form.
void check_wave_equation(const MotionSystem& wave, const Plan& plan, Results& results);

/// For a report: figures of closed form, integrator and plain Odeint over time.
[[nodiscard]] Jobs motion_figure_jobs(const Plan& plan);

}  // namespace ellcheck
