#pragma once

// The operations of complex balls of double-doubles, on which nearly every value is settled. They
// are those of loose pairs, renormalised, at a third of the cost of those of Complex<T>.

#include "lanes/one.hpp"

namespace elliptic::detail {

using PairBall = Ball<Complex<DoubleDouble>>;

ELLIPTIC_INLINE Rough rough(const Complex<DoubleDouble>& z) { return {z.re.hi, z.im.hi}; }

ELLIPTIC_INLINE LooseComplex loose(const PairBall& z) {
  return LooseComplex::of_parts(loose(z.value.re), loose(z.value.im));
}

ELLIPTIC_INLINE Complex<DoubleDouble> normalised(const LooseComplex& z) {
  return {two_sum(z.hi.re, z.lo.re), two_sum(z.hi.im, z.lo.im)};
}

inline PairBall operator+(const PairBall& a, const PairBall& b) {
  return PairBall::rounded(quick_add(a.value, b.value), a.error + b.error);
}

inline PairBall operator*(const PairBall& a, const PairBall& b) {
  return PairBall::rounded(normalised(loose(a) * loose(b)),
                           a.size() * b.error + (b.size() + b.error) * a.error);
}

inline PairBall operator/(const PairBall& a, const PairBall& b) {
  if (!(b.is_narrow() && b.size() < 0x1p500)) return PairBall::unknown();
  const Complex<DoubleDouble> quotient = normalised(loose(a) / loose(b));
  return PairBall::rounded(quotient, (size_of(quotient) * b.error + a.error) * (1.125 / b.size()));
}

inline PairBall sqrt(const PairBall& a) {
  if (!a.is_narrow()) return {{}, std::sqrt(a.size() + a.error) * 2};
  const Complex<DoubleDouble> root = normalised(sqrt(loose(a)));
  return PairBall::rounded(root, a.error * 0.5625 / size_of(root));
}

}  // namespace elliptic::detail
