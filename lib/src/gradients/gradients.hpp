#pragma once

// The gradients, behind the public names.

#include <array>

#include "quick/routines.hpp"

namespace elliptic::detail {

/// The formulas take ranges of these together.
// clang-format off
enum class Differentiable {
  sn, cn, dn, am,
  complete_k, complete_kprime, complete_e, complete_d, complete_pi,
  incomplete_f, incomplete_e, incomplete_d, incomplete_pi,
  carlson_rf, carlson_rd, carlson_rg, carlson_rj, carlson_rc,
  cel, wp,
};
// clang-format on

/// How many of them have a quick estimate: all before wp.
inline constexpr auto quick_gradient_count = static_cast<std::size_t>(Differentiable::wp);

struct GradientOf {
  Differentiable function;
  AnyParameter::Form given = AnyParameter::Form::parameter;
  /// Whether the last partial is that in m, in k or in 1 - m. Unless it is given, k is sqrt(m).
  AnyParameter::Form along = given;

  [[nodiscard]] ELLIPTIC_INLINE constexpr std::size_t size() const {
    constexpr std::size_t sizes[]{2, 2, 2, 2, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 2, 4, 3};
    return sizes[static_cast<std::size_t>(function)];
  }
};

/// The correctly rounded partials: by the quick estimate where that is certain, or else carefully.
Arguments gradient_value(const GradientOf& gradient, const Arguments& x) noexcept;

/// Fills in those of `known` that are NaN, without the quick estimate.
Arguments careful_gradient(const GradientOf& gradient, const Arguments& x,
                           Arguments known) noexcept;

inline constexpr Arguments no_partials{not_a_number, not_a_number, not_a_number, not_a_number};

}  // namespace elliptic::detail
