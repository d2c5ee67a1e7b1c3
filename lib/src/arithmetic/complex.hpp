#pragma once

#include <algorithm>
#include <complex>
#include <type_traits>

#include "arithmetic/elementary.hpp"

namespace elliptic::detail {

/// A complex DoubleDouble or Wide. Errors are small relative to the norm, not to each part. Nothing
/// is scaled, so the square of a double-double's norm must stay within its range.
template <class T>
struct Complex {
  T re;
  T im;

  constexpr Complex() = default;
  constexpr Complex(const T& real, const T& imaginary = T{}) : re{real}, im{imaginary} {}
  explicit Complex(std::complex<double> z) : re{z.real()}, im{z.imag()} {}
  template <class Other>
  explicit Complex(const Complex<Other>& z) : re{T{z.re}}, im{T{z.im}} {}

  friend bool operator==(const Complex&, const Complex&) = default;

  template <class Other>
  ELLIPTIC_INLINE Complex& operator+=(const Other& b) {
    return *this = *this + b;
  }
  template <class Other>
  ELLIPTIC_INLINE Complex& operator-=(const Other& b) {
    return *this = *this - b;
  }
  template <class Other>
  ELLIPTIC_INLINE Complex& operator*=(const Other& b) {
    return *this = *this * b;
  }
  template <class Other>
  ELLIPTIC_INLINE Complex& operator/=(const Other& b) {
    return *this = *this / b;
  }
};

template <class T>
inline constexpr int precision<Complex<T>> = precision<T>;

template <class N>
inline constexpr bool is_complex = requires(N z) {
  z.im;
};

/// A real operand beside a Complex<T>.
template <class Real, class T>
concept RealFor = std::is_arithmetic_v<Real> || std::is_same_v<Real, T>;

template <class T>
ELLIPTIC_INLINE Complex<T> conj(const Complex<T>& a) {
  return {a.re, -a.im};
}
template <class T>
ELLIPTIC_INLINE Complex<T> times_i(const Complex<T>& a) {
  return {-a.im, a.re};
}
/// |a|^2, as in <complex>.
template <class T>
ELLIPTIC_INLINE T norm(const Complex<T>& a) {
  return quick_add(square(a.re), square(a.im));
}
template <class T>
ELLIPTIC_INLINE T abs(const Complex<T>& a) {
  return sqrt(norm(a));
}

template <class T>
ELLIPTIC_INLINE Complex<T> operator-(const Complex<T>& a) {
  return {-a.re, -a.im};
}
template <class T>
ELLIPTIC_INLINE Complex<T> operator+(const Complex<T>& a, const Complex<T>& b) {
  return {a.re + b.re, a.im + b.im};
}
template <class T>
ELLIPTIC_INLINE Complex<T> operator-(const Complex<T>& a, const Complex<T>& b) {
  return {a.re - b.re, a.im - b.im};
}
template <class T>
ELLIPTIC_INLINE Complex<T> quick_add(const Complex<T>& a, const Complex<T>& b) {
  return {quick_add(a.re, b.re), quick_add(a.im, b.im)};
}

template <class T>
ELLIPTIC_INLINE Complex<T> operator*(const Complex<T>& a, const Complex<T>& b) {
  return {quick_add(a.re * b.re, -(a.im * b.im)), quick_add(a.re * b.im, a.im * b.re)};
}
template <class T>
ELLIPTIC_INLINE Complex<T> operator/(const Complex<T>& a, const Complex<T>& b) {
  return a * conj(b) / norm(b);
}

template <class T, RealFor<T> Real>
ELLIPTIC_INLINE Complex<T> operator+(const Complex<T>& a, const Real& b) {
  return {a.re + b, a.im};
}
template <class T, RealFor<T> Real>
ELLIPTIC_INLINE Complex<T> operator+(const Real& a, const Complex<T>& b) {
  return b + a;
}
template <class T, RealFor<T> Real>
ELLIPTIC_INLINE Complex<T> operator-(const Complex<T>& a, const Real& b) {
  return {a.re - b, a.im};
}
template <class T, RealFor<T> Real>
ELLIPTIC_INLINE Complex<T> operator-(const Real& a, const Complex<T>& b) {
  return {a - b.re, -b.im};
}
template <class T, RealFor<T> Real>
ELLIPTIC_INLINE Complex<T> operator*(const Complex<T>& a, const Real& b) {
  return {a.re * b, a.im * b};
}
template <class T, RealFor<T> Real>
ELLIPTIC_INLINE Complex<T> operator*(const Real& a, const Complex<T>& b) {
  return b * a;
}
template <class T, RealFor<T> Real>
ELLIPTIC_INLINE Complex<T> operator/(const Complex<T>& a, const Real& b) {
  return {a.re / b, a.im / b};
}
template <class T, RealFor<T> Real>
ELLIPTIC_INLINE Complex<T> operator/(const Real& a, const Complex<T>& b) {
  return conj(b) * (a / norm(b));
}

template <class T>
ELLIPTIC_INLINE Complex<T> square(const Complex<T>& a) {
  return {quick_add(square(a.re), -square(a.im)), ldexp(a.re * a.im, 1)};
}
template <class T>
ELLIPTIC_INLINE Complex<T> ldexp(const Complex<T>& a, int n) {
  return {ldexp(a.re, n), ldexp(a.im, n)};
}
template <class T>
ELLIPTIC_INLINE int exponent(const Complex<T>& a) {
  return std::max(exponent(a.re), exponent(a.im));
}
template <class T>
ELLIPTIC_INLINE bool is_finite(const Complex<T>& a) {
  return is_finite(a.re) && is_finite(a.im);
}
template <class T>
ELLIPTIC_INLINE std::complex<double> to_double(const Complex<T>& a) {
  return {to_double(a.re), to_double(a.im)};
}

/// The principal root; on the cut, the limit from above.
template <class T>
Complex<T> sqrt(const Complex<T>& a) {
  if (a.re == 0 && a.im == 0) return a;
  const T larger = sqrt(ldexp(abs(a) + abs(a.re), -1));
  const T smaller = ldexp(a.im / larger, -1);
  if (a.re >= 0) return {larger, smaller};
  return {abs(smaller), a.im < 0 ? -larger : larger};
}

template <class T>
Complex<T> exp(const Complex<T>& a) {
  const SinCos<T> phase = sincos(a.im);
  return Complex<T>{phase.cos, phase.sin} * exp(a.re);
}

/// The principal logarithm; on the cut, the limit from above. Beside a = 1 the error is absolute.
template <class T>
Complex<T> log(const Complex<T>& a) {
  return {ldexp(log(norm(a)), -1), atan2(a.im, a.re)};
}

}  // namespace elliptic::detail
