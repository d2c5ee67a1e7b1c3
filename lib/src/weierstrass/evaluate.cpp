#include "weierstrass/evaluate.hpp"

#include <optional>

#include "arithmetic/ladder.hpp"
#include "weierstrass/generic.hpp"

namespace elliptic::detail::weierstrass {
namespace {

/// For complex values: 53 for the result, 7 to round it well, and 12 for those constants.
constexpr int bits_to_keep = 72;

/// Three limbs serve at z = 1e15, or at a double beside a zero. Sixteen serve at the limit of z,
/// where the exponent of sigma takes 640 bits, and leave 300 for a zero there.
using Last = Wide<16>;

/// 2^320 half-periods, in units of 1/c. That is beyond z = 1e19 on the finest lattice.
constexpr double reach = 0x1p319 * pi<DoubleDouble>().hi;

/// Below this |c z|, the second term of each Laurent series is under 2^-110 of the first.
constexpr double pole_radius = 0x1p-28;

template <class T>
ELLIPTIC_INLINE T widened(double z) {
  return z;
}
template <class T>
ELLIPTIC_INLINE Complex<T> widened(std::complex<double> z) {
  return Complex<T>{z};
}

/// Empty if the estimate is not good enough. A real one must pass the rounding test.
template <class T>
ELLIPTIC_INLINE std::optional<double> rounded(const Scaled<T>& estimate) {
  if (!is_finite(estimate.mantissa) || estimate.lost > precision<T> - bits_to_keep) return {};
  const int lost = std::max(estimate.lost, 0) + uncounted_bits;
  const Estimate<T> bounded{estimate.mantissa,
                            ldexp(abs(estimate.mantissa), lost + trusted_bits<T> - precision<T>)};
  if constexpr (std::is_same_v<T, Last>) return round_finally(bounded, estimate.scale);
  return round_if_certain(bounded, estimate.scale);
}
template <class T>
ELLIPTIC_INLINE std::optional<std::complex<double>> rounded(const Scaled<Complex<T>>& estimate) {
  if (!is_finite(estimate.mantissa) || estimate.lost > precision<T> - bits_to_keep) return {};
  return std::complex{to_double(estimate.mantissa.re, estimate.scale),
                      to_double(estimate.mantissa.im, estimate.scale)};
}

template <class N, class T>
ELLIPTIC_INLINE Scaled<N> estimate_of(Function function, const Lattice<T>& lattice, const N& z) {
  const Reduced<N, T> at = reduced(lattice, z);
  if (function == Function::wp) return wp(lattice, at);
  if (function == Function::wpprime) return wpprime(lattice, at);
  return function == Function::zeta ? zeta(lattice, at) : sigma(lattice, at);
}

/// An estimate is of first order, so it counts only if the error of c z is small.
template <class T>
ELLIPTIC_INLINE bool resolves(double distance) {
  return distance < power_of_two(precision<T> - 44);
}

template <class T, class Z>
ELLIPTIC_INLINE std::optional<Z> attempt(Function function, const Lattice<T>& lattice, Z z) {
  return rounded(estimate_of(function, lattice, widened<T>(z)));
}

template <class T, class Z>
ELLIPTIC_RARE std::optional<Z> attempt_wide(Function function, Invariants invariants, Z z) {
  return attempt(function, lattice_of(cubic_of<T>(invariants)), z);
}

/// The first term of the Laurent series, which is all of it for g2 = g3 = 0.
template <class T, class Z>
ELLIPTIC_RARE std::optional<Z> leading_term(Function function, Z z) {
  if (function == Function::sigma) return z;
  if (z == Z{}) return function == Function::wpprime ? -infinity : infinity;
  const auto exact = widened<T>(z);
  const int scale = exponent(exact);
  const auto inverse = T{1} / ldexp(exact, -scale);
  using Term = Scaled<std::remove_const_t<decltype(exact)>>;
  if (function == Function::zeta) return rounded(Term{inverse, -scale, 0});
  if (function == Function::wp) return rounded(Term{square(inverse), -2 * scale, 0});
  return rounded(Term{-square(inverse) * inverse, 1 - 3 * scale, 0});
}

/// For z with no negative part, the larger of which is `size`. Empty where NaN is due.
template <class Z>
ELLIPTIC_INLINE std::optional<Z> in_first_quadrant(Function function, const State& state, Z z,
                                                   double size) {
  if (!state.valid || !(size < infinity)) return {};
  const double distance = state.periodic ? size * state.lattice.c.hi : 0;
  if (distance > reach) return {};
  std::optional<Z> value;
  if (distance < pole_radius) {
    value = leading_term<DoubleDouble>(function, z);
    if (!value && !state.periodic) return leading_term<Last>(function, z);
  } else if (resolves<DoubleDouble>(distance)) {
    value = attempt(function, state.lattice, z);
  }
  if (!value && resolves<Middle>(distance))
    value = attempt_wide<Middle>(function, state.invariants, z);
  return value ? value : attempt_wide<Last>(function, state.invariants, z);
}

}  // namespace

double evaluate(Function function, const State& state, double z) noexcept {
  return dispatch([function, &state, z] {
    const auto value = in_first_quadrant(function, state, std::abs(z), std::abs(z));
    if (!value) return not_a_number;
    return std::signbit(z) && function != Function::wp ? -*value : *value;
  });
}

std::complex<double> evaluate(Function function, const State& state,
                              std::complex<double> z) noexcept {
  return dispatch([function, &state, z]() -> std::complex<double> {
    const double x = std::abs(z.real());
    const double y = std::abs(z.imag());
    const bool even = function == Function::wp;
    std::optional<std::complex<double>> value;
    if (y == 0) {
      const double real = evaluate(function, state, x);
      if (!std::isnan(real)) value = real;
    } else if (!std::isnan(x + y)) {
      value = in_first_quadrant(function, state, std::complex{x, y}, std::max(x, y));
      if (value && x == 0) even ? value->imag(0) : value->real(0);
    }
    if (!value) return {not_a_number, not_a_number};
    // f(conj z) = conj f(z) and f(-z) = +-f(z) then hold bit for bit, signed zeros included.
    if (std::signbit(z.real()) != std::signbit(z.imag())) value = std::conj(*value);
    return std::signbit(z.real()) && !even ? -*value : *value;
  });
}

}  // namespace elliptic::detail::weierstrass
