#pragma once

#include <functional>
#include <reference/complex.hpp>
#include <span>

namespace ellcheck::audit {

using reference::Bits;
using reference::Complex;
using reference::Real;

/// A value with an estimate of its error, or the reason why there is none.
///
/// It is not an enclosure, as the reference's balls are: the error of a derivative, an integral or
/// a function of inexact arguments is measured, not bounded. And a real or imaginary part that is
/// smaller than the error is set to 0, so that exp(i pi) lies on the cut of sqrt. An enclosure
/// would straddle the cut at every precision.
struct Approximation {
  /// An operation on several kinds gives at least the last of them.
  enum class Kind {
    finite,
    infinite,  ///< Exactly so, with signs: `mid` has an infinite part.
    /// Beyond 1/error in size, for all that this precision can tell. `mid` is 0, unless the
    /// direction is known: then it has an infinite part.
    pole,
    undefined,  ///< 0/0, or inf - inf.
    unknown,    ///< More precision may help.
  };

  Complex mid;
  Real error;
  Kind kind = Kind::finite;
  /// How many bits below its neighbours the least term that went into the value lies. A precision
  /// that does not reach well past this has ignored a part of the formula.
  Bits depth = 0;

  [[nodiscard]] static Approximation exact(double value, Bits precision) {
    return {Real{value, precision}};
  }
  /// A value that was rounded once, to its precision.
  [[nodiscard]] static Approximation rounded(Complex value);
  [[nodiscard]] static Approximation without_value(Kind kind) { return {.kind = kind}; }

  [[nodiscard]] bool is_finite() const { return kind == Kind::finite; }
  [[nodiscard]] bool is_zero() const { return is_finite() && mid.is_zero(); }
  [[nodiscard]] Bits precision() const { return mid.precision(); }
};

/// |re| + |im|, to the precision of a double.
[[nodiscard]] Real size_of(const Complex& z);

/// Sets each part that is lost in the error to 0. A value whose exponent is out of range is
/// unknown.
[[nodiscard]] Approximation without_noise(Approximation number);

[[nodiscard]] Approximation operator-(const Approximation& a);
[[nodiscard]] Approximation operator+(const Approximation& a, const Approximation& b);
[[nodiscard]] Approximation operator-(const Approximation& a, const Approximation& b);
[[nodiscard]] Approximation operator*(const Approximation& a, const Approximation& b);
[[nodiscard]] Approximation operator/(const Approximation& a, const Approximation& b);

/// Only the kind and depth that any function of these arguments inherits from them.
[[nodiscard]] Approximation worst_of(std::span<const Approximation> arguments);

/// Applies a function of exact arguments, which gives its own error, to inexact ones. Their effect
/// is measured by a second call, at arguments that are moved by their errors. Those must be small:
/// beside the arguments, and beside 1 if the function may be periodic.
[[nodiscard]] Approximation propagate(
    std::span<const Approximation> arguments,
    const std::function<Approximation(std::span<const Complex>)>& function,
    bool is_periodic = true);

}  // namespace ellcheck::audit
