#pragma once

#include "checks/trajectories/diagnosis/suspects.hpp"

namespace ellcheck::trajectory {

/// Some rows of a reading, by their places. A leg that does not begin at the first row starts
/// afresh from its own, so that an integrator's error has no time to grow.
using Leg = std::vector<std::size_t>;
using Legs = std::vector<Leg>;

/// The stretches of a run on which suspects are fitted and tried.
struct Course {
  Course(const Layout& layout, const Reading& plain);

  double time_scale = 1;
  Legs whole;  ///< One leg, of all rows.
  /// Ever longer, from the first row, and within the earlier half. A fit goes through them in turn.
  std::vector<Legs> stages;
  /// Of some two radians each, and spread over the run. Just the first, if a row makes no start.
  Legs short_legs;
};

/// How some rows differ from the motion that a reading expects, in swings.
struct Misses {
  State parts;                 ///< Of each column of each row in turn.
  std::vector<double> so_far;  ///< For each row, the greatest since its leg began.
  double greatest_error = 0;   ///< In the columns' own units.

  [[nodiscard]] double typical() const;
};

/// Nothing if the reading makes no motion, or one that ends too soon.
[[nodiscard]] std::optional<Misses> misses_of(const Layout& layout, const Reading& reading,
                                              const Legs& legs);

}  // namespace ellcheck::trajectory
