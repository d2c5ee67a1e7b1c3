#pragma once

#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "arithmetic/ladder.hpp"
#include "arithmetic/magnitude.hpp"
#include "arithmetic/parameters.hpp"

// The quick estimates are written once, for one value or for a vector of them. Their files end in
// "-inl.hpp" and have no include guard: each is compiled in this namespace, on the operations
// below, and again for each instruction set, on those of many-inl.hpp.

/// For a large kernel that several functions share. Call it only if has_fma_target().
#define ELLIPTIC_SHARED ELLIPTIC_RARE ELLIPTIC_FMA_TARGET inline

namespace elliptic::detail {

using Lanes = double;
using Mask = bool;

ELLIPTIC_INLINE Lanes fused(Lanes a, Lanes b, Lanes c) { return std::fma(a, b, c); }
ELLIPTIC_INLINE Lanes square_root(Lanes x) { return std::sqrt(x); }
ELLIPTIC_INLINE Lanes magnitude(Lanes x) { return std::abs(x); }
ELLIPTIC_INLINE Lanes unit_with_sign(Lanes x) { return std::copysign(1.0, x); }
/// For an integer n from -1022 to 1023.
ELLIPTIC_INLINE Lanes two_to_the(Lanes n) {
  return std::bit_cast<double>(std::bit_cast<std::uint64_t>(n + (0x1p52 + 1023)) << 52);
}
ELLIPTIC_INLINE Lanes choose(Mask mask, Lanes yes, Lanes no) { return mask ? yes : no; }
template <Extended T>
ELLIPTIC_INLINE T choose(Mask mask, const T& yes, const T& no) {
  return mask ? yes : no;
}
inline Magnitude choose(Mask mask, Magnitude yes, Magnitude no) { return mask ? yes : no; }
ELLIPTIC_INLINE bool any_lane(Mask mask) { return mask; }
ELLIPTIC_INLINE bool all_lanes(Mask mask) { return mask; }

/// Each lane's own row of a table of doubles.
class TableRow {
 public:
  /// `locate` maps the bits of a lane of `key` to the address of its row.
  template <class Locate>
  ELLIPTIC_INLINE TableRow(Lanes key, Locate locate)
      : first_{static_cast<const std::byte*>(locate(std::bit_cast<std::uint64_t>(key)))} {}

  /// Entries i and i + 1.
  ELLIPTIC_INLINE void read(int i, Lanes& first, Lanes& second) const {
    std::memcpy(&first, first_ + i * sizeof(double), sizeof(double));
    std::memcpy(&second, first_ + (i + 1) * sizeof(double), sizeof(double));
  }

 private:
  const std::byte* first_;
};

// Each file needs those before it.
// clang-format off
#include "lanes/pair-inl.hpp"
#include "lanes/rough-inl.hpp"
#include "lanes/ball-inl.hpp"
// clang-format on

/// The rounding test of arithmetic/ladder.hpp, for a ball of a careful type.
template <class T>
std::optional<double> round_ball(const Ball<T>& x) {
  if (!is_finite(x.value) || !(x.error < infinity)) return std::nullopt;
  T error;
  if constexpr (is_wide<T>) {
    error = x.error.template as<T>();
  } else {
    error = x.error;
  }
  const Estimate<T> estimate{x.value, ldexp(error, trusted_bits<T>)};
  if constexpr (is_widest<T>) {
    // A ball that holds zero stands for it only if all of it underflows.
    if (abs(x.value) <= error && to_double(error) != 0) return std::nullopt;
    return round_finally(estimate);
  } else {
    return round_if_certain(estimate);
  }
}

ELLIPTIC_INLINE LoosePair loose(DoubleDouble a) { return LoosePair::from(a); }
ELLIPTIC_INLINE DoubleDouble normalised(LoosePair a) { return fast_two_sum(a.hi, a.lo); }

}  // namespace elliptic::detail
