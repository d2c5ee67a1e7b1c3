#pragma once

#include <algorithm>
#include <type_traits>

#include "weierstrass/reduction.hpp"

// wp, wp', zeta and sigma as quotients of theta series (DLMF 23.6(i)). T is DoubleDouble or Wide,
// and N is T or Complex<T>:
//
//     const Lattice<T> lattice = lattice_of(cubic_from_gaps(e1 - e2, e2 - e3));
//     const N value = value_of(wp(lattice, reduced(lattice, z)));

namespace elliptic::detail::weierstrass {

/// mantissa 2^scale, with a relative error of about 2^(lost - precision) at most.
template <class N>
struct Scaled {
  N mantissa;
  int scale;
  int lost;
};

/// An estimate counts lost bits by exponents alone. The constant factors that this leaves out are
/// measured to stay below 2^10.
inline constexpr int uncounted_bits = 14;

template <class N>
ELLIPTIC_INLINE N value_of(const Scaled<N>& estimate) {
  return ldexp(estimate.mantissa, estimate.scale);
}

template <class T>
ELLIPTIC_INLINE T horner_step(const T& sum, const T& x, const T& coefficient) {
  return quick_add(sum * x, coefficient);
}
template <class T>
ELLIPTIC_INLINE Complex<T> horner_step(const Complex<T>& sum, const Complex<T>& x,
                                       const T& coefficient) {
  const Complex<T> product = sum * x;
  return {quick_add(product.re, coefficient), product.im};
}

/// theta1(w) / theta1'(0) and theta2(w) / theta2(0).
template <class N>
struct Thetas {
  N first;
  N second;
};

/// The same without their factors sin w and cos w: P(x) and P(-x) / P(-1).
template <class N, class T>
ELLIPTIC_INLINE Thetas<N> theta_polynomials(const Lattice<T>& lattice, const N& x) {
  const N squared = square(x);
  int j = lattice.degree & ~1;
  N even{lattice.theta[j]};
  N odd{j < lattice.degree ? lattice.theta[j + 1] : T{}};
  for (j -= 2; j >= 0; j -= 2) {
    even = horner_step(even, squared, lattice.theta[j]);
    odd = horner_step(odd, squared, lattice.theta[j + 1]);
  }
  odd *= x;
  return {even + odd, (even - odd) * lattice.theta2_scale};
}

template <class N, class T>
ELLIPTIC_INLINE Thetas<N> thetas(const Lattice<T>& lattice, const Reduced<N, T>& at) {
  const Thetas<N> polynomials = theta_polynomials(lattice, at.x);
  return {at.sin * polynomials.first, at.cos * polynomials.second};
}

/// The exponent, kept so far from the ends of int that a few may be added.
template <class N>
ELLIPTIC_INLINE int bits(const N& a) {
  constexpr int floor_for_zero = -(1 << 24);
  return std::max(exponent(a), floor_for_zero);
}

/// The size of cot w, or 1 if that is more: it measures how near the pole is. The error of w,
/// which is relative to the unreduced w, dominates every estimate below.
template <class N, class T>
ELLIPTIC_INLINE int pole_bits(const Reduced<N, T>& at) {
  return std::max(0, bits(at.cos) - bits(at.sin));
}

/// The estimate times c^power.
template <class N, class T>
ELLIPTIC_INLINE Scaled<N> in_units(Scaled<N> estimate, const T& c, int power) {
  const int scale = exponent(c);
  const T unit = ldexp(c, -scale);
  const T factor = power < 0    ? 1 / unit
                   : power == 1 ? unit
                   : power == 2 ? square(unit)
                                : square(unit) * unit;
  return {estimate.mantissa * factor, estimate.scale + power * scale, estimate.lost};
}

/// exp a, whose scale saturates far beyond the doubles.
template <class T>
ELLIPTIC_INLINE Scaled<T> scaled_exp(const T& a) {
  constexpr int limit = 1 << 20;  // Any size would do that overflows a double but not an int.
  if (!(abs(a) < limit)) return {1, a < 0 ? -limit : limit, -bits(a)};
  const double doublings = std::rint(to_double(a) / ln2<DoubleDouble>().hi);
  return {exp(a - ln2<T>() * doublings), static_cast<int>(doublings), 0};
}

template <class T>
ELLIPTIC_INLINE Scaled<Complex<T>> scaled_exp(const Complex<T>& a) {
  const Scaled<T> size = scaled_exp(a.re);
  const SinCos<T> phase = sincos(a.im);
  return {Complex<T>{phase.cos, phase.sin} * size.mantissa, size.scale, 0};
}

/// wp = e + (c theta2 / theta1)^2, with the thetas scaled as above.
template <class N, class T>
ELLIPTIC_INLINE Scaled<N> wp(const Lattice<T>& lattice, const Reduced<N, T>& at) {
  const Thetas<N> theta = thetas(lattice, at);
  const N quotient = theta.second / theta.first;
  const N value = square(quotient) + lattice.lone_root;
  // An error of w changes the value by 2 quotient quotient', and quotient' is about cot^2 w.
  const int error = bits(at.w) + bits(quotient) + 2 * pole_bits(at);
  return in_units<N>({value, 0, std::max(error, bits(lattice.lone_root)) - bits(value)}, lattice.c,
                     2);
}

/// wp' = -2 c^3 theta2 theta3 theta4 / theta1^3. As a product it keeps its digits where wp is flat.
template <class N, class T>
ELLIPTIC_INLINE Scaled<N> wpprime(const Lattice<T>& lattice, const Reduced<N, T>& at) {
  const Thetas<N> theta = thetas(lattice, at);
  const N pair = theta34(lattice, ldexp(square(at.x), 1) - 1) * lattice.theta34_scale;
  const N inverse = T{1} / theta.first;
  const N quotient = theta.second * inverse;
  // The logarithmic derivative is large only beside a pole, or a zero of one of the factors.
  const int steepness = std::max({pole_bits(at), -bits(quotient), -bits(pair)});
  Scaled<N> estimate{-quotient * (pair * square(inverse)), 1, bits(at.w) + steepness};
  if (at.excess != 0) {
    const Scaled<T> decay = scaled_exp(-ldexp(at.excess, 1));
    estimate.mantissa *= decay.mantissa;
    estimate.scale += decay.scale;
  }
  return in_units(estimate, lattice.c, 3);
}

/// zeta = c (drift w + theta1' / theta1).
template <class N, class T>
ELLIPTIC_INLINE Scaled<N> zeta(const Lattice<T>& lattice, const Reduced<N, T>& at) {
  N polynomial{lattice.theta[lattice.degree]};
  N derivative;
  for (int j = lattice.degree - 1; j >= 0; --j) {
    derivative = derivative * at.x + polynomial;
    polynomial = horner_step(polynomial, at.x, lattice.theta[j]);
  }
  // d/dw (sin w P(x)) = cos w (P + 2 (x - 1) P'), for sinh as well.
  const N slope = at.cos * (polynomial + ldexp(at.x - 1, 1) * derivative);
  const N value = at.w * lattice.drift + at.jump + slope / (at.sin * polynomial);
  return in_units<N>({value, 0, bits(at.w) + 2 * pole_bits(at) - bits(value)}, lattice.c, 1);
}

/// sigma = exp(drift w^2 / 2) theta1 / c, where each row crossed scales theta1 (DLMF 20.2.6).
template <class N, class T>
ELLIPTIC_INLINE Scaled<N> sigma(const Lattice<T>& lattice, const Reduced<N, T>& at) {
  Scaled<N> estimate = scaled_exp(square(at.w) * ldexp(lattice.drift, -1) + at.jump * at.rest +
                                  (square(at.rows) * lattice.row_distance + at.excess));
  estimate.mantissa *= thetas(lattice, at).first;
  if ((to_integer(at.rows) & 1) != 0) {
    estimate.mantissa = -estimate.mantissa;
    if constexpr (!std::is_same_v<N, T>) {
      if (lattice.rhombic) estimate.mantissa = -times_i(estimate.mantissa);
    }
  }
  // The logarithmic derivative is zeta, which is about cot w + drift w.
  estimate.lost = bits(at.w) + std::max(pole_bits(at), bits(at.w) + estimate.lost);
  return in_units(estimate, lattice.c, -1);
}

}  // namespace elliptic::detail::weierstrass
