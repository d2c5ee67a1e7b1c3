#pragma once

#include <functional>

#include "checks/trajectories/layout.hpp"

namespace ellcheck::trajectory {

/// Some rows of a run, with a way to understand them. A mistake changes one of these.
struct Reading {
  MotionValues given;
  std::vector<Row> rows;
  bool spins_in_space = false;    ///< For a table without q; with it, the rows are turned instead.
  bool turned_from_left = false;  ///< q' = (0, w) q/2, with w in body axes
  bool gyroscopic_reversed = false;  ///< I w' = w x I w
  bool linearised = false;           ///< theta in place of sin(theta)
};

struct Mistake {
  std::string name;  ///< Stable: JSON and CSV give it.
  std::string explanation;
  /// Allows for the mistake. False if it cannot be made with this system and these columns.
  std::function<bool(const Layout&, Reading&)> allow_for;
};

/// Where two are made together, they are to be allowed for in this order.
[[nodiscard]] const std::vector<Mistake>& usual_mistakes();

}  // namespace ellcheck::trajectory
