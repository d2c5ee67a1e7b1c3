#pragma once

#include "lanes/circle.hpp"
#include "lanes/octave.hpp"
#include "lanes/one.hpp"
#include "weierstrass/evaluate.hpp"

namespace elliptic::detail::weierstrass {

#include "weierstrass/axis-inl.hpp"
#include "weierstrass/series-inl.hpp"

/// Real wp, from the table where that is certain.
ELLIPTIC_INLINE double real_wp(const State& state, double z) {
  const Rounding quick = round_within(axis_wp(state.axis, z));
  if (quick.is_certain()) [[likely]]
    return quick.value;
  return evaluate(Function::wp, state, z);
}

/// Any of the four functions on the real axis, by its quick estimate where that is certain.
inline double real_value(Function function, const State& state, double z) {
  if (function == Function::wp) return dispatch([&] { return real_wp(state, z); });
  if (state.periodic && has_fma_target() && StandardArithmetic::in_force()) {
    const Rounding quick = round_within(quick_weierstrass(function, state.lattice, z));
    if (quick.is_certain()) return quick.value;
  }
  return evaluate(function, state, z);
}

}  // namespace elliptic::detail::weierstrass
