#pragma once

#include <functional>

#include "checks/trajectories/diagnosis/diagnosis.hpp"

namespace ellcheck::trajectory {

/// Some rows of a run, with the values under which to understand them. A suspect changes either.
struct Reading {
  MotionValues given;
  std::vector<Row> rows;
};

/// One way in which a simulation may differ from what was asked for. It may have a number to fit.
struct Suspect {
  struct Unknown {
    double guess = 0;
    double scale = 1;
    bool is_default = false;     ///< Nobody chose the guess, so it may be far off.
    bool shows_at_once = false;  ///< It bears on the first row already.
  };

  std::function<void(Reading&, double)> allow_for;
  /// Nothing for a value that no simulation would have.
  std::function<std::optional<Finding>(double)> finding;
  std::optional<Unknown> unknown;
};

/// Other axes, units and signs: nothing in them is fitted. Where two come together, they are to be
/// allowed for in this order.
[[nodiscard]] std::vector<Suspect> other_conventions(const Patient& patient);

/// Each parameter and given start, each law of damping, and the clock's offset and rate.
[[nodiscard]] std::vector<Suspect> other_numbers(const Patient& patient);

}  // namespace ellcheck::trajectory
