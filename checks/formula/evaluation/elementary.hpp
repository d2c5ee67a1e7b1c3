#pragma once

#include <span>
#include <string_view>

#include "checks/formula/evaluation/approximation.hpp"

namespace ellcheck::audit {

/// An operator, or a function that needs no reference. Branches are principal.
struct Elementary {
  /// Where one analytic expression for it gives way to another, on the real line.
  enum class Break { nowhere, at_zero, at_units, in_steps, at_a_tie };

  std::string_view name;
  std::string_view arguments;  ///< A letter for each.
  double cost = 0;             ///< In the units of Calculator::charge.
  Approximation (*apply)(std::span<const Approximation>) = nullptr;
  char cut = 0;  ///< The argument in which it has a branch cut.
  Break breaks = Break::nowhere;
};

[[nodiscard]] Approximation exp_of(const Approximation& x);
[[nodiscard]] Approximation log_of(const Approximation& x);

[[nodiscard]] std::span<const Elementary> elementary_functions();

}  // namespace ellcheck::audit
