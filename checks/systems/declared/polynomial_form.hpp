#pragma once

#include <optional>
#include <string>

#include "checks/systems/system.hpp"

namespace ellcheck {

/// The motion of a declared system that amounts to x'' = a polynomial of degree 3 or less.
struct PolynomialForm {
  std::string column;  ///< That x.
  double g2 = 0;       ///< The invariants of the polynomial that x'^2 equals.
  double g3 = 0;
  std::string formula;  ///< For x at the time t, in the formula language.
  MotionStart flow;     ///< The same motion, as the library has it.
};

/// None for any other system.
[[nodiscard]] std::optional<PolynomialForm> polynomial_form(const MotionStart& start);

}  // namespace ellcheck
