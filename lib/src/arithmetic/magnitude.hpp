#pragma once

// The sizes of numbers, for the bounds on their errors.

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "arithmetic/complex.hpp"
#include "arithmetic/wide.hpp"

namespace elliptic::detail {

/// A number >= 0 with the digits of a double and the range of a Wide. NaN counts as infinite.
class Magnitude {
 public:
  Magnitude(double size = 0) : Magnitude{size, 0} {}

  ELLIPTIC_RARE Magnitude(double fraction, std::int64_t scale) : fraction_{fraction} {
    if (fraction == 0) return;
    scale_ = unbounded;
    if (!(fraction < HUGE_VAL)) return;
    const int own = exponent(DoubleDouble{fraction});
    fraction_ = ldexp(DoubleDouble{fraction}, -own).hi;
    scale_ = scale + own;
  }

  template <class T>
  [[nodiscard]] T as() const {
    return ldexp(T{fraction_}, static_cast<int>(std::clamp<std::int64_t>(scale_, -reach, reach)));
  }

  ELLIPTIC_RARE friend Magnitude operator+(Magnitude a, Magnitude b) {
    if (a.scale_ < b.scale_) std::swap(a, b);
    if (a.scale_ - b.scale_ > 64) return a;
    const double share = power_of_two(static_cast<int>(b.scale_ - a.scale_));
    return {a.fraction_ + b.fraction_ * share, a.scale_};
  }
  friend Magnitude operator*(Magnitude a, Magnitude b) {
    return {a.fraction_ * b.fraction_, a.scale_ + b.scale_};
  }
  friend Magnitude operator/(Magnitude a, Magnitude b) {
    return {a.fraction_ / b.fraction_, a.scale_ - b.scale_};
  }
  friend Magnitude square_root(Magnitude a) {
    return {std::sqrt(a.fraction_ * (a.scale_ % 2 == 0 ? 1 : 2)), a.scale_ >> 1};
  }
  friend bool operator<(Magnitude a, Magnitude b) {
    return a.scale_ != b.scale_ ? a.scale_ < b.scale_ : a.fraction_ < b.fraction_;
  }
  friend bool operator>(Magnitude a, Magnitude b) { return b < a; }

 private:
  static constexpr std::int64_t unbounded = std::int64_t{1} << 60;
  static constexpr std::int64_t reach = limbs::max_exponent;

  double fraction_;  ///< In [1, 2), unless it is zero or not finite.
  std::int64_t scale_ = -unbounded;
};

ELLIPTIC_INLINE double size_of(DoubleDouble a) { return std::abs(a.hi); }

template <int Limbs>
Magnitude size_of(const Wide<Limbs>& a) {
  if (!is_finite(a)) return HUGE_VAL;
  const limbs::View view = a.view();
  return {static_cast<double>(view.limbs[0]), view.head.exponent - 64};
}

/// From 1 to 1.09 times the norm, without a root.
template <class T>
ELLIPTIC_INLINE auto size_of(const Complex<T>& a) {
  const auto re = size_of(a.re);
  const auto im = size_of(a.im);
  constexpr double tan_of_an_eighth = 0.4143;
  return std::max(re, im) + std::min(im, re) * tan_of_an_eighth;
}

}  // namespace elliptic::detail
