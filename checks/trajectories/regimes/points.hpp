#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "checks/trajectories/regimes/trial.hpp"

// One point of each check that `orbit --check` does not repeat. The cells are made of these, and
// `ellcheck replay` prints one. Each has its error, which is NaN if the truth is undecided.
namespace ellcheck {

/// "x=1 v=2", for a cell's got and expected values.
[[nodiscard]] WorstPoint motion_point(const MotionStart& start, Instant instant,
                                      std::span<const double> values, const OdeRow& truth);

/// A row is empty where the closed form refuses.
using MotionRows = std::vector<std::vector<double>>;
[[nodiscard]] MotionRows closed_rows(const MotionStart& start, std::span<const Instant> instants);

/// These three are of the trial's instant `i`. The first and the last need its truth.
[[nodiscard]] WorstPoint facts_point(const MotionTrial& trial, std::size_t i);
[[nodiscard]] WorstPoint two_forms_point(const MotionTrial& trial, std::size_t i,
                                         std::span<const double> jacobi,
                                         std::span<const double> weierstrass);
/// `values` must come from a run to that instant alone: each stop on the way changes the steps.
[[nodiscard]] WorstPoint plain_odeint_point(const MotionTrial& trial, std::size_t i,
                                            std::span<const double> values);

[[nodiscard]] WorstPoint odeint_point(const MotionStart& start, Instant instant,
                                      const OdeRow& truth);
[[nodiscard]] WorstPoint residual_point(const MotionStart& wave, Instant instant);

[[nodiscard]] std::string replay_command(std::string_view check, const MotionStart& start,
                                         Instant instant);

[[nodiscard]] const std::vector<std::string>& motion_replays();

/// Throws InputError if the check is not for this system.
[[nodiscard]] WorstPoint replay_motion(std::string_view check, const MotionStart& start,
                                       Instant instant);

}  // namespace ellcheck
