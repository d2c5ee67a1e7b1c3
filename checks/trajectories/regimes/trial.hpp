#pragma once

#include "checks/systems/comparison.hpp"

namespace ellcheck {

/// One start, with the integrator's answers.
struct MotionTrial {
  MotionStart start;
  elliptic::MotionFacts facts;
  std::vector<Instant> instants;
  std::vector<OdeRow> truth;

  [[nodiscard]] double periods(std::size_t i) const {
    return periods_elapsed(start, facts, instants[i]);
  }
};

[[nodiscard]] const Tolerance& facts_budget();

/// How far the integrator's row `i` is from what the facts predict, in the unit of motion_error.
/// It must lie between the turning points; after whole periods, be the start plus the angles per
/// period; and at the end of the lifetime, be blowing up.
[[nodiscard]] double facts_error(const MotionTrial& trial, std::size_t i,
                                 std::span<const reference::Real> truth);

}  // namespace ellcheck
