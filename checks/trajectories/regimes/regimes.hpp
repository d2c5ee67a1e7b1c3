#pragma once

#include "checks/support/random.hpp"
#include "checks/systems/system.hpp"

namespace ellcheck {

/// A family of starts of one system: one cell of the system x regime table.
struct Regime {
  std::string system;
  std::string name;
  /// The system's parameters, in the order of its declaration.
  std::function<MotionValues(Random&)> draw;
  /// If not empty, starts are drawn until the closed form gives its regime this name.
  std::string called;
  /// How far to follow a motion that neither repeats nor ends.
  double horizon = 24;
  bool with_attitude = false;
  std::uint64_t since = 1;  ///< The revision of the checks that added it.
};

[[nodiscard]] const MotionSystem& system_of(const Regime& regime);

[[nodiscard]] const std::vector<Regime>& motion_regimes();

}  // namespace ellcheck
