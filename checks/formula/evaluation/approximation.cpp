#include "checks/formula/evaluation/approximation.hpp"

#include <algorithm>
#include <vector>

namespace ellcheck::audit {
namespace {

constexpr Bits error_bits = 53;
/// Errors are estimates, so a part within 2^8 of one counts as noise.
constexpr long noise_bits = 8;
constexpr long greatest_exponent = 1L << 26;

Approximation with_depth(Approximation result, const Approximation& a, const Approximation& b) {
  result.depth = std::max({result.depth, a.depth, b.depth});
  return result;
}

Approximation pole_beyond(const Real& reciprocal, const Complex& direction = {}) {
  if (!(reciprocal < 1)) return Approximation::without_value(Approximation::Kind::unknown);
  return {direction.is_nan() ? Complex{} : direction, reciprocal, Approximation::Kind::pole};
}

Approximation valueless(const Approximation& a, const Approximation& b) {
  return Approximation::without_value(std::max({a.kind, b.kind, Approximation::Kind::undefined}));
}

Approximation sum_of(const Approximation& a, const Approximation& b) {
  if (a.kind < b.kind) return sum_of(b, a);
  if (a.kind == Approximation::Kind::pole && b.is_finite()) {
    const bool dominates = a.error * (size_of(b.mid) + b.error) < 0.5;
    return dominates ? pole_beyond(a.error * 2, a.mid)
                     : Approximation::without_value(Approximation::Kind::unknown);
  }
  if (a.kind >= Approximation::Kind::pole) return valueless(a, b);
  mpfr_clear_inexflag();
  Approximation sum{a.mid + b.mid, {}, a.kind};
  const bool inexact = mpfr_inexflag_p() != 0;
  if (sum.mid.is_nan()) return valueless(a, b);
  sum.error = a.error + b.error;
  if (inexact) sum.error += ldexp(size_of(sum.mid), -sum.precision());
  if (a.is_finite() && !a.is_zero() && !b.is_zero()) {
    sum.depth = std::abs(size_of(a.mid).exponent() - size_of(b.mid).exponent());
  }
  return without_noise(std::move(sum));
}

/// An infinity keeps its meaning under a real or an imaginary factor.
Approximation scaled_infinity(const Approximation& a, const Approximation& factor) {
  const bool real = factor.mid.is_real();
  if (!real && !factor.mid.re.is_zero()) return pole_beyond(Real{});
  const Real& scale = real ? factor.mid.re : factor.mid.im;
  const Complex turned = real ? a.mid : times_i(a.mid);
  Approximation product{{turned.re * scale, turned.im * scale}, {}, a.kind};
  product.error = a.error * size_of(factor.mid) + factor.error * size_of(a.mid) +
                  ldexp(size_of(product.mid), -product.precision());
  return product;
}

Approximation product_of(const Approximation& a, const Approximation& b) {
  if (a.kind < b.kind) return product_of(b, a);
  if (!a.is_finite()) {
    if (a.kind > Approximation::Kind::pole || b.is_zero()) return valueless(a, b);
    if (!b.is_finite()) return pole_beyond(a.kind == Approximation::Kind::pole ? a.error : Real{});
    const Approximation scaled = scaled_infinity(a, b);
    return a.kind == Approximation::Kind::pole
               ? pole_beyond(a.error * 2 / size_of(b.mid), scaled.mid)
               : scaled;
  }
  const Complex& x = a.mid;
  const Complex& y = b.mid;
  mpfr_clear_inexflag();
  Approximation product{x.is_real() && y.is_real()
                            ? Complex{x.re * y.re}
                            : Complex{x.re * y.re - x.im * y.im, x.re * y.im + x.im * y.re}};
  const bool inexact = mpfr_inexflag_p() != 0;
  const Real x_size = size_of(x);
  const Real y_size = size_of(y);
  product.error = a.error * (y_size + b.error) + b.error * x_size;
  if (inexact) product.error += ldexp(x_size * y_size, 1 - product.precision());
  return without_noise(std::move(product));
}

Approximation reciprocal_of(const Approximation& a, Bits precision) {
  if (a.kind > Approximation::Kind::pole) return a;
  if (!a.is_finite()) {
    return {Real::zero(precision), a.kind == Approximation::Kind::pole ? a.error : Real{}};
  }
  if (a.is_zero()) return pole_beyond(a.error);
  mpfr_clear_inexflag();
  Approximation result;
  if (a.mid.is_real()) {
    result.mid = 1 / a.mid.re;
  } else {
    const Real norm = a.mid.re * a.mid.re + a.mid.im * a.mid.im;
    result.mid = {a.mid.re / norm, -a.mid.im / norm};
  }
  const bool inexact = mpfr_inexflag_p() != 0;
  const Real size = size_of(result.mid);
  result.error = a.error * size * size;
  if (inexact) result.error += ldexp(size, 2 - result.precision());
  return without_noise(std::move(result));
}

/// A function's value, given a second one at arguments that are moved by their errors.
Approximation with_spread(Approximation value, const Approximation& other) {
  if (other.kind > Approximation::Kind::pole) return other;
  const bool is_greater =
      !value.is_finite() || (other.is_finite() && size_of(other.mid) < size_of(value.mid));
  const Approximation& lesser = is_greater ? other : value;
  const Approximation& greater = is_greater ? value : other;
  const Real change = size_of(other.mid - value.mid);
  const Real size = size_of(lesser.mid);
  const bool has_sign = greater.kind == Approximation::Kind::infinite && greater.mid.is_real() &&
                        greater.mid.re.sign() == lesser.mid.re.sign();
  const Complex direction = has_sign ? greater.mid : Complex{};
  if (!lesser.is_finite()) return pole_beyond(Real{}, direction);
  if (!greater.is_finite() || (change * 64 > size && ldexp(size, -value.precision() / 4) > 1))
    return pole_beyond(16 / size, direction);
  value.error += change * 4;
  return value;
}

}  // namespace

Approximation Approximation::rounded(Complex value) {
  if (value.is_nan()) return without_value(Kind::unknown);
  Real error = ldexp(size_of(value), 1 - value.precision());
  const Kind kind = value.is_finite() ? Kind::finite : Kind::infinite;
  return without_noise({std::move(value), std::move(error), kind});
}

Real size_of(const Complex& z) {
  Real size;
  if (z.re.is_finite()) mpfr_abs(size.get(), z.re.get(), MPFR_RNDU);
  if (z.im.is_finite() && !z.im.is_zero()) size += abs(Real{z.im, error_bits});
  return size;
}

Approximation without_noise(Approximation number) {
  const auto out_of_range = [](const Real& x) {
    return x.is_finite() && !x.is_zero() && std::abs(x.exponent()) > greatest_exponent;
  };
  if (out_of_range(number.mid.re) || out_of_range(number.mid.im) || out_of_range(number.error)) {
    return Approximation::without_value(Approximation::Kind::unknown);
  }
  if (number.error.is_zero()) return number;
  const long noise = number.error.exponent() + noise_bits;
  for (Real* part : {&number.mid.re, &number.mid.im}) {
    if (!part->is_finite() || part->is_zero() || part->exponent() > noise) continue;
    number.error += abs(Real{*part, error_bits});
    *part = Real::zero(part->precision());
  }
  return number;
}

Approximation operator-(const Approximation& a) { return {-a.mid, a.error, a.kind, a.depth}; }
Approximation operator+(const Approximation& a, const Approximation& b) {
  return with_depth(sum_of(a, b), a, b);
}
Approximation operator-(const Approximation& a, const Approximation& b) { return a + -b; }
Approximation operator*(const Approximation& a, const Approximation& b) {
  return with_depth(product_of(a, b), a, b);
}
Approximation operator/(const Approximation& a, const Approximation& b) {
  return with_depth(product_of(a, reciprocal_of(b, a.precision())), a, b);
}

Approximation worst_of(std::span<const Approximation> arguments) {
  Approximation result;
  for (const Approximation& argument : arguments) {
    result.depth = std::max(result.depth, argument.depth);
    if (!argument.is_finite())
      result.kind = std::max({result.kind, argument.kind, Approximation::Kind::undefined});
  }
  return result;
}

Approximation propagate(std::span<const Approximation> arguments,
                        const std::function<Approximation(std::span<const Complex>)>& function,
                        bool is_periodic) {
  Approximation worst = worst_of(arguments);
  std::vector<Complex> centre;
  std::vector<Complex> moved;
  double weight = 1;  // Unequal, so that the effects of two arguments seldom cancel.
  for (const Approximation& argument : arguments) {
    const Real scale = is_periodic ? Real{1, error_bits} : size_of(argument.mid) + 1;
    if (argument.error > ldexp(scale, -20))
      worst.kind = std::max(worst.kind, Approximation::Kind::unknown);
    if (!worst.is_finite()) return worst;
    // A small argument x may show only as x^2 beside 1.
    if (!argument.is_zero())
      worst.depth = std::max(worst.depth, -2 * size_of(argument.mid).exponent());
    centre.push_back(argument.mid);
    moved.push_back(argument.mid);
    if (argument.error.is_zero()) continue;
    moved.back().re = Real{argument.mid.re, argument.precision() + 16} + argument.error * weight;
    weight *= 1.37;
  }
  Approximation value = function(centre);
  if (moved != centre && value.kind <= Approximation::Kind::pole) {
    Approximation other = function(moved);
    // So steep a slope is that of a logarithm, whose singularity may lie on the other side.
    if (value.is_finite() && other.is_finite() && size_of(value.mid) > 16 &&
        ldexp(size_of(other.mid - value.mid), 14) > size_of(value.mid)) {
      for (std::size_t i = 0; i < moved.size(); ++i) moved[i].re = 2 * centre[i].re - moved[i].re;
      Approximation opposite = function(moved);
      if (opposite.kind == Approximation::Kind::infinite) other = std::move(opposite);
    }
    value = with_spread(std::move(value), other);
  }
  return with_depth(without_noise(std::move(value)), worst, worst);
}

}  // namespace ellcheck::audit
