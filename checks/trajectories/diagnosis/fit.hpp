#pragma once

#include "checks/trajectories/diagnosis/legs.hpp"

namespace ellcheck::trajectory {

/// The misses for a value of an unknown, on some legs.
using MissesAt = std::function<std::optional<Misses>(double value, const Legs& legs)>;

struct Fitted {
  double value = 0;
  double resolution = 0;  ///< The change in it that would double the sum of the squares.
  double typical_miss = 0;
};

struct Stage {
  Legs legs;
  double ceiling = HUGE_VAL;  ///< A fit that leaves a greater typical miss there is hopeless.
};

/// The value with the least squares of the misses on the last stage, by the Gauss-Newton method.
/// Each stage starts from the value of the one before, and so keeps the phase of an oscillation
/// within reach. Nothing if the unknown has no effect, or too little.
[[nodiscard]] std::optional<Fitted> fit(const MissesAt& misses_at, const Suspect::Unknown& unknown,
                                        std::span<const Stage> stages);

}  // namespace ellcheck::trajectory
