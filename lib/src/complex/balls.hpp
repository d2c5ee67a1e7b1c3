#pragma once

// Complex numbers with a bound on their error in norm, and their elementary functions.

#include "arithmetic/agm.hpp"
#include "complex/pairs.hpp"

namespace elliptic::detail {

template <class T>
using ComplexBall = Ball<Complex<T>>;

template <class T>
inline ComplexBall<T> times_i(const ComplexBall<T>& z) {
  return {times_i(z.value), z.error};
}

template <class T>
inline ComplexBall<T> ldexp(const ComplexBall<T>& z, int n) {
  return {ldexp(z.value, n), z.error * ComplexBall<T>::unit(n)};
}

/// An integer that is held in T.
template <class T>
ComplexBall<T> whole(const T& n) {
  return {Complex<T>{n}, 0.0};
}

template <class T>
bool is_odd(const T& n) {
  return (to_integer(n) & 1) != 0;
}

/// Whether the centre is zero. A double-double may only have underflowed.
template <class T>
bool is_zero(const ComplexBall<T>& z) {
  return z.value.re == 0 && z.value.im == 0;
}

template <class T>
bool is_known(const ComplexBall<T>& z) {
  return is_finite(z.value) && z.error < infinity;
}

/// Of two balls of one number, the one with the smaller error.
template <class T>
const ComplexBall<T>& narrower(const ComplexBall<T>& a, const ComplexBall<T>& b) {
  return b.error < a.error ? b : a;
}

/// The relative error of an elementary function, with its complex products.
template <class T>
auto elementary_error() {
  return ComplexBall<T>::unit(8 - precision<T>);
}

template <class T>
ELLIPTIC_RARE ComplexBall<T> exp(const ComplexBall<T>& z) {
  using B = ComplexBall<T>;
  // So far down, the phase no longer matters.
  constexpr int depth = is_wide<T> ? 1 << 22 : 1 << 11;
  if (z.value.re < -depth && z.error * 2.0 < size_of(z.value.re)) {
    return {{}, B::unit(is_wide<T> ? -depth / 2 : 0) * (is_wide<T> ? 1 : B::least_error)};
  }
  if (!(z.error < 0x1p-4)) return B::unknown();
  // So far up, only the phase matters.
  const Complex<T> kept{is_wide<T> && z.value.re > depth ? T{depth} : z.value.re, z.value.im};
  return B::rounded(exp(kept)).blurred(z.error * 1.125 + elementary_error<T>());
}

/// For a ball on the cut, the logarithm that continues that of its centre.
template <class T>
ELLIPTIC_RARE ComplexBall<T> log(const ComplexBall<T>& z) {
  if (!z.is_narrow()) return ComplexBall<T>::unknown();
  return ComplexBall<T>::rounded(log(z.value), z.relative_error() * 1.125 + elementary_error<T>())
      .blurred(elementary_error<T>());
}

/// Unknown where products of a few of them would leave the range of a Wide.
template <class T>
ELLIPTIC_RARE SinCos<ComplexBall<T>> sincos(const ComplexBall<T>& z) {
  using B = ComplexBall<T>;
  if (!(z.error < 0x1p-4 && abs(z.value.im) < 0x1p24)) return {B::unknown(), B::unknown()};
  const auto [sine, cosine] = sincos(z.value.re);
  const auto [sinh, cosh] = sinhcosh(z.value.im);
  const Complex<T> s{sine * cosh, cosine * sinh};
  const Complex<T> c{cosine * cosh, -(sine * sinh)};
  const auto moved = [&](const Complex<T>& value, const Complex<T>& slope) {
    return B::rounded(value, (size_of(slope) + size_of(value) * z.error) * z.error * 1.125)
        .blurred(elementary_error<T>());
  };
  return {moved(s, c), moved(c, s)};
}

/// The arithmetic-geometric mean of 1 and a root in the right half-plane, where the principal root
/// is the right one at each step.
template <class T>
ELLIPTIC_RARE ComplexBall<T> mean_with_one(ComplexBall<T> b) {
  using B = ComplexBall<T>;
  return run_for<T>([&] {
    B a = B::exact(1.0);
    for (int step = 0; step < 2 * max_agm_steps && b.is_narrow(); ++step) {
      const B mean = ldexp(a + b, -1);
      const auto gap = size_of(a.value - b.value) / mean.size();
      if (gap < B::unit(-precision<T> / 2)) return mean.blurred(gap * gap);
      b = sqrt(a * b);
      a = mean;
    }
    return B::unknown();
  });
}

}  // namespace elliptic::detail
