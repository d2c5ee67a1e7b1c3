#pragma once

#include <algorithm>
#include <limits>

#include "arithmetic/complex.hpp"
#include "integrals/series.hpp"

namespace elliptic::detail {

/// Carlson's algorithm (DLMF 19.36(i)): x, y, z -> x + lambda, y + lambda, z + lambda draws the
/// arguments together, and a series of degree 7 in their deviations from the mean finishes.
/// Leaving out the usual division by 4 keeps the differences fixed, while the arguments grow.
template <class T, int Bits>
class Duplication {
 public:
  struct Roots {
    T x, y, z;
  };

  ELLIPTIC_INLINE Duplication(const T& x, const T& y, const T& z) : x_{x}, y_{y}, z_{z} {
    include_difference(quick_add(x, -y));
    include_difference(quick_add(x, -z));
    include_difference(quick_add(y, -z));
  }

  ELLIPTIC_INLINE void include_difference(const T& difference) {
    spread_ = std::max(spread_, exponent(difference));
  }

  [[nodiscard]] ELLIPTIC_INLINE bool goes_on() const {
    return !has_converged() && steps_ < max_steps;
  }

  /// Returns the roots of the arguments before the step. In this factored form nothing cancels,
  /// even for complex arguments on either side of the cut.
  ELLIPTIC_INLINE Roots step() {
    const Roots root{sqrt(x_), sqrt(y_), sqrt(z_)};
    const T xy = quick_add(root.x, root.y);
    const T xz = quick_add(root.x, root.z);
    const T yz = quick_add(root.y, root.z);
    x_ = xy * xz;
    y_ = xy * yz;
    z_ = xz * yz;
    ++steps_;
    return root;
  }

  [[nodiscard]] ELLIPTIC_INLINE int steps() const { return steps_; }
  [[nodiscard]] ELLIPTIC_INLINE const T& z() const { return z_; }

  /// RF of the first arguments (DLMF 19.36.1), or NaN if it diverges.
  [[nodiscard]] ELLIPTIC_INLINE T rf() const {
    if (!has_converged()) return diverged();
    const T mean = quick_add(quick_add(x_, y_), z_) / 3.0;
    const T dx = deviation(x_, mean);
    const T dy = deviation(y_, mean);
    const T dz = -(dx + dy);
    const T e2 = dx * dy - dz * dz;
    const T e3 = dx * dy * dz;
    const T series = e2 *
                     (e2 * (f<2, 0> + f<3, 0> * e2 + f<2, 1> * e3) + f<1, 1> * e3 + f<1, 0>)+e3 *
                     (f<0, 1> + f<0, 2> * e3);
    return ldexp((series / rf_denominator + 1.0) / sqrt(mean), steps_);
  }

  /// `sum` plus 2^steps RJ of the present arguments (DLMF 19.36.2), or NaN if that diverges.
  [[nodiscard]] ELLIPTIC_INLINE T rj(const T& sum, const T& p) const {
    if (!has_converged()) return diverged();
    const T mean = quick_add(quick_add(x_, y_), quick_add(z_, ldexp(p, 1))) / 5.0;
    const T dx = deviation(x_, mean);
    const T dy = deviation(y_, mean);
    const T dz = deviation(z_, mean);
    const T dp = (dx + dy + dz) * -0.5;
    const T product = dx * dy * dz;
    const T dp2 = dp * dp;
    const T e2 = dx * dy + (dx + dy) * dz - 3 * dp2;
    const T e3 = product + (2 * e2 + 4 * dp2) * dp;
    const T e4 = (2 * product + (e2 + 3 * dp2) * dp) * dp;
    const T e5 = product * dp2;
    const T with_e2 = e2 * (j<2, 0> + j<3, 0> * e2 + j<2, 1> * e3) + j<1, 1> * e3 +
                      j<1, 0, 1> * e4 + j<1, 0, 0, 1> * e5 + j<1, 0>;
    const T series = e2 * with_e2 + e3 * (j<0, 1> + j<0, 2> * e3 + j<0, 1, 1> * e4) +
                     j<0, 0, 1> * e4 + j<0, 0, 0, 1> * e5;
    const T rest = (series / rj_denominator + 1.0) / (mean * sqrt(mean));
    return quick_add(sum, ldexp(rest, steps_));
  }

 private:
  /// The coefficients of RF's and RJ's series, by the exponents of E2, E3, E4 and E5. Times their
  /// least common denominators they are integers, and so exact in every type.
  static constexpr int rf_denominator = 240240;
  static constexpr int rj_denominator = 4084080;
  template <int... Exponents>
  static constexpr double f = series_coefficient(CarlsonKind::first, {Exponents...},
                                                 rf_denominator);
  template <int... Exponents>
  static constexpr double j = series_coefficient(CarlsonKind::third, {Exponents...},
                                                 rj_denominator);

  /// A step halves the logarithm of a large ratio, and then quarters the relative differences.
  static constexpr int max_steps = 40 + Bits / 16;

  /// The first term that the series omit is below 2^-6 (difference / x)^8.
  [[nodiscard]] ELLIPTIC_INLINE bool has_converged() const {
    return spread_ < exponent(x_) - (Bits + 1) / 8;
  }

  ELLIPTIC_INLINE static T diverged() { return T{} + std::numeric_limits<double>::quiet_NaN(); }

  ELLIPTIC_INLINE static T deviation(const T& argument, const T& mean) {
    return quick_add(mean, -argument) / mean;
  }

  T x_, y_, z_;
  int spread_ = zero_exponent;
  int steps_ = 0;
};

}  // namespace elliptic::detail
