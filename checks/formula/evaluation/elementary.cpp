#include "checks/formula/evaluation/elementary.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "checks/formula/evaluation/hypergeometric.hpp"

namespace ellcheck::audit {
namespace {

using Arguments = std::span<const Approximation>;

constexpr double steepest = 0x1p24;  ///< The greatest argument of an exponential.

Approximation one_like(const Approximation& x) { return Approximation::exact(1, x.precision()); }

/// A function of MPC, with MPFR's quicker one for a real argument. Where it grows exponentially
/// with one part of the argument, that part is limited, or MPC would take very long.
template <Complex (*complex)(const Complex&), Real (*real)(const Real&) = nullptr,
          Real Complex::*growing = &Complex::re>
Approximation analytic(const Approximation& x) {
  return propagate({&x, 1}, [](std::span<const Complex> at) {
    const Real size = size_of(at[0]);
    if (!size.is_zero() && std::abs(size.exponent()) > 8192)
      return Approximation::without_value(Approximation::Kind::unknown);
    if constexpr (real != nullptr) {
      if (abs(at[0].*growing) > steepest)
        return Approximation::without_value(Approximation::Kind::unknown);
      if (at[0].is_real()) return Approximation::rounded(real(at[0].re));
    }
    return Approximation::rounded(complex(at[0]));
  });
}

constexpr auto sin_of = analytic<reference::sin, reference::sin, &Complex::im>;
constexpr auto cos_of = analytic<reference::cos, reference::cos, &Complex::im>;
constexpr auto sinh_of = analytic<reference::sinh, reference::sinh>;
constexpr auto cosh_of = analytic<reference::cosh, reference::cosh>;

/// In this form the sums record how far below 1 the exponential lies.
Approximation tanh_of(const Approximation& x) {
  const Approximation growth = exp_of(x + x);
  return (growth - one_like(x)) / (growth + one_like(x));
}

Approximation sqrt_of(const Approximation& x) {
  if (!x.is_finite()) return worst_of({&x, 1});
  if (x.is_zero()) return {x.mid, sqrt(x.error), x.kind, x.depth};
  Approximation root =
      Approximation::rounded(x.mid.is_real() && x.mid.re > 0 ? sqrt(x.mid.re) : sqrt(x.mid));
  root.error += x.error / size_of(root.mid);
  root.depth = x.depth;
  return root;
}

Approximation whole_power(const Approximation& base, long exponent) {
  if (exponent < 0) return one_like(base) / whole_power(base, -exponent);
  if (exponent == 1) return base;
  if (exponent == 0) return one_like(base) + worst_of({&base, 1});
  const Approximation half = whole_power(base, exponent / 2);
  return exponent % 2 == 0 ? half * half : half * half * base;
}

Approximation power_of(Arguments x) {
  const Approximation& base = x[0];
  const Real& exponent = x[1].mid.re;
  const bool real = x[1].is_finite() && x[1].mid.is_real();
  if (real && x[1].error.is_zero() && abs(exponent) < 0x1p20 &&
      exponent * 2 == round(exponent * 2)) {
    const auto halves = static_cast<long>(exponent.to_double() * 2);
    return halves % 2 == 0 ? whole_power(base, halves / 2) : whole_power(sqrt_of(base), halves);
  }
  if (base.is_zero() && real && !exponent.is_zero()) {
    const Approximation zero =
        without_noise({base.mid, pow(base.error, abs(Real{exponent, 53})), base.kind, base.depth});
    return exponent > 0 ? zero : one_like(base) / zero;
  }
  return exp_of(x[1] * log_of(base));
}

/// A real value taken from x, whose error is no greater than that of x.
Approximation part_of(const Approximation& x, const Real& part) {
  if (x.kind >= Approximation::Kind::pole) return worst_of({&x, 1});
  return {part, x.error,
          part.is_inf() ? Approximation::Kind::infinite : Approximation::Kind::finite, x.depth};
}

Approximation abs_of(const Approximation& x) {
  if (x.kind == Approximation::Kind::pole) return {abs(x.mid), x.error, x.kind, x.depth};
  Approximation result = part_of(x, abs(x.mid));
  if (!x.mid.is_real()) result.error += ldexp(size_of(x.mid), -x.precision());
  return result;
}

Approximation arg_of(const Approximation& x) {
  const Approximation logarithm = log_of(x);
  return part_of(logarithm, logarithm.mid.im);
}

/// Whole numbers of a real x. A value that the error cannot tell from a step lies on it.
Approximation floor_of(const Approximation& x) {
  if (!x.is_finite() || !x.mid.is_real())
    return {.kind = std::max(x.kind, Approximation::Kind::undefined)};
  if (x.error > 0x1p-40) return Approximation::without_value(Approximation::Kind::unknown);
  const Approximation nearest{round(x.mid.re)};
  return {(x - nearest).is_zero() ? nearest.mid : floor(x.mid.re), {}, x.kind, x.depth};
}

Approximation sign_of(const Approximation& x) {
  if (x.is_zero() && x.error > 0x1p-40)
    return Approximation::without_value(Approximation::Kind::unknown);
  if (!x.is_finite() || !x.mid.is_real()) return x / abs_of(x);
  return {Real{static_cast<double>(x.mid.re.sign()), x.precision()}, {}, x.kind, x.depth};
}

Approximation extreme_of(Arguments x, double side) {
  if (!x[0].mid.is_real() || !x[1].mid.is_real())
    return Approximation::without_value(Approximation::Kind::undefined);
  const Bits precision = x[0].precision();
  return (x[0] + x[1] + Approximation::exact(side, precision) * abs_of(x[0] - x[1])) *
         Approximation::exact(0.5, precision);
}

/// The first, second or third of a, b and c, as j is 1, 2 or 3.
Approximation pick_of(Arguments x) {
  for (const int j : {1, 2, 3}) {
    if ((x[0] - Approximation::exact(j, x[0].precision())).is_zero()) return x[j];
  }
  return Approximation::without_value(Approximation::Kind::undefined);
}

Approximation atan2_of(Arguments x) {
  return arg_of(x[1] + x[0] * Approximation{Complex{std::complex<double>{0, 1}, x[0].precision()}});
}

template <Approximation (*function)(const Approximation&)>
Approximation unary(Arguments x) {
  return function(x[0]);
}

template <Approximation (*function)(const Approximation&)>
Approximation over(Arguments x) {
  return one_like(x[0]) / function(x[0]);
}

}  // namespace

Approximation exp_of(const Approximation& x) {
  if (!x.is_finite() || x.mid.re > -steepest) return analytic<reference::exp, reference::exp>(x);
  // Negligible in the tail of an integral, but never a 0 that an equation could rest on.
  const auto bits = static_cast<Bits>(steepest);
  return {Real::zero(x.precision()), ldexp(Real{1, 53}, -bits), x.kind, bits};
}

Approximation log_of(const Approximation& x) {
  if (!x.is_finite()) return worst_of({&x, 1});
  if (x.is_zero()) return {.kind = Approximation::Kind::undefined, .depth = x.depth};
  Approximation result = Approximation::rounded({log(abs(x.mid)), arg(x.mid)});
  result.error += 2 * x.error / size_of(x.mid) + ldexp(Real{1, 53}, 1 - x.precision());
  result.depth = x.depth;
  return without_noise(std::move(result));
}

std::span<const Elementary> elementary_functions() {
  using enum Elementary::Break;
  static const std::vector<Elementary> functions{
      {"+", "ab", 0.5, [](Arguments x) { return x[0] + x[1]; }},
      {"-", "ab", 0.5, [](Arguments x) { return x[0] - x[1]; }},
      {"-", "x", 0.2, [](Arguments x) { return -x[0]; }},
      {"*", "ab", 0.7, [](Arguments x) { return x[0] * x[1]; }},
      {"/", "ab", 1.5, [](Arguments x) { return x[0] / x[1]; }},
      {"^", "ab", 2, power_of, 'a', at_zero},
      {"sqrt", "x", 2, unary<sqrt_of>, 'x', at_zero},
      {"exp", "x", 8, unary<exp_of>},
      {"log", "x", 8, unary<log_of>, 'x', at_zero},
      {"sin", "x", 8, unary<sin_of>},
      {"cos", "x", 8, unary<cos_of>},
      {"tan", "x", 16, [](Arguments x) { return sin_of(x[0]) / cos_of(x[0]); }},
      {"cot", "x", 16, [](Arguments x) { return cos_of(x[0]) / sin_of(x[0]); }},
      {"sec", "x", 8, over<cos_of>},
      {"csc", "x", 8, over<sin_of>},
      {"sinh", "x", 8, unary<sinh_of>},
      {"cosh", "x", 8, unary<cosh_of>},
      {"tanh", "x", 10, unary<tanh_of>},
      {"coth", "x", 10, over<tanh_of>},
      {"sech", "x", 8, over<cosh_of>},
      {"csch", "x", 8, over<sinh_of>},
      {"asin", "x", 40, unary<analytic<reference::asin>>, 'x', at_units},
      {"acos", "x", 40, unary<analytic<reference::acos>>, 'x', at_units},
      {"atan", "x", 40, unary<analytic<reference::atan>>, 'x'},
      {"asinh", "x", 40, unary<analytic<reference::asinh>>, 'x'},
      {"acosh", "x", 40, unary<analytic<reference::acosh>>, 'x', at_units},
      {"atanh", "x", 40, unary<analytic<reference::atanh>>, 'x', at_units},
      {"atan2", "ab", 20, atan2_of, 0, at_zero},
      {"gamma", "x", 100, unary<gamma_of>},
      {"factorial", "n", 40, unary<factorial_of>},
      {"double_factorial", "n", 200, unary<double_factorial_of>},
      {"pochhammer", "an", 60, pochhammer_of},
      {"binomial", "nj", 100, binomial_of},
      {"beta", "ab", 300, beta_of},
      {"hyp2f1", "abcz", 2000, hyp2f1_of, 'z'},
      {"pick", "jabc", 0.2, pick_of},
      {"abs", "x", 1, unary<abs_of>, 0, at_zero},
      {"arg", "x", 20, unary<arg_of>, 'x', at_zero},
      {"re", "x", 0.2, [](Arguments x) { return part_of(x[0], x[0].mid.re); }},
      {"im", "x", 0.2, [](Arguments x) { return part_of(x[0], x[0].mid.im); }},
      {"conj", "x", 0.2,
       [](Arguments x) {
         return Approximation{conj(x[0].mid), x[0].error, x[0].kind, x[0].depth};
       }},
      {"sign", "x", 1, unary<sign_of>, 0, in_steps},
      {"floor", "x", 1, unary<floor_of>, 0, in_steps},
      {"round", "x", 1,
       [](Arguments x) { return floor_of(x[0] + Approximation::exact(0.5, x[0].precision())); }, 0,
       in_steps},
      {"min", "ab", 3, [](Arguments x) { return extreme_of(x, -1); }, 0, at_a_tie},
      {"max", "ab", 3, [](Arguments x) { return extreme_of(x, 1); }, 0, at_a_tie},
  };
  return functions;
}

}  // namespace ellcheck::audit
