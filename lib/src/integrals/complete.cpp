// The complete integrals and the nome. docs/integrals.md gives domains and methods.

#include "integrals/complete.hpp"

#include "elliptic/integrals.hpp"
#include "integrals/carlson.hpp"
#include "integrals/ranges.hpp"
#include "quick/careful.hpp"

namespace elliptic {
namespace detail {
namespace {

/// K'/K is a quotient of two AGMs. For m < 0, q(m) = -q(m / (m - 1)) (DLMF 19.7.2). For a small m
/// the series m/16 + m^2/32 serves (DLMF 19.5.5), which keeps the exponent, and with it the growth
/// of the error, below 2^10.
template <class T>
ELLIPTIC_INLINE T nome_of(const Parameters<T>& parameter) {
  const auto [m, m1] = parameter;
  if (2 * exponent(m) < -term_bits<T>) return ldexp(m * (1 + ldexp(m, -1)), -4);
  const T kprime = sqrt(m1);
  const T size = exp(-pi<T>() * agm(T{1}, kprime) / agm(m < 0 ? kprime : T{1}, sqrt(abs(m))));
  return m < 0 ? -size : size;
}

/// For kc != 0 and p != 0. The principal value is another such integral with a positive p:
///   (1 - p) cel(kc, p, a, b) = cel(kc, (kc^2 - p) / (1 - p), a - b, a kc^2 - b).
template <class T>
Estimate<T> general_complete(double kc, T p, const T& a, const T& b) {
  const T m1 = square(T{kc});
  Estimate<T> of_cos{a};
  Estimate<T> of_sin{b};
  if (p < 0) {
    const T shrink = 1 / (1 - p);
    of_cos = (a - b) * shrink;
    of_sin = (Estimate<T>{a * m1} + -b) * shrink;
    p = (m1 - p) * shrink;
  }
  const T value = bulirsch_cel(m1, p, of_cos.value, of_sin.value);
  if (of_cos.value == of_cos.size && of_sin.value == of_sin.size) return value;
  using Rough = std::conditional_t<is_wide<T>, Middle, T>;
  return {value, T{bulirsch_cel(Rough{m1}, Rough{p}, Rough{of_cos.size}, Rough{of_sin.size})}};
}

/// For kc = 0 or p = 0, the integrand is bounded only if b = 0.
double degenerate_cel(double kc, double p, double a, double b) {
  if (b != 0) return (p < 0 ? -b : b) * infinity;
  if (kc == 0 && p == 0) return a * infinity;
  const bool fits = has_moderate_square(kc) && has_moderate_square(p) && has_moderate_square(a);
  return correctly_rounded(fits, [=]<class T>(T) {
    return a * (kc == 0 ? rc<T>(1, p) : complete_first_kind(square(T{kc})));
  });
}

}  // namespace

double careful::complete_k(AnyParameter m) noexcept {
  return run_portably([m] {
    const double m1 = rough_m1(m);
    if (!(m1 > 0 && m1 < infinity)) return m1 == 0 ? infinity : m1 > 0 ? 0 : not_a_number;
    return correctly_rounded(is_moderate(m),
                             [m]<class T>(T) { return complete_first_kind(parameters<T>(m).m1); });
  });
}

double careful::complete_kprime(AnyParameter m) noexcept {
  return run_portably([m] {
    const double size = rough_m(m);
    if (!(size > 0 && size < infinity)) return size == 0 ? infinity : size > 0 ? 0 : not_a_number;
    return correctly_rounded(is_moderate(m) && is_moderate_factor(m),
                             [m]<class T>(T) { return complete_first_kind(parameters<T>(m).m); });
  });
}

double careful::complete_e(AnyParameter m) noexcept {
  return run_portably([m] {
    const double m1 = rough_m1(m);
    if (!(m1 >= 0 && m1 < infinity)) return m1 > 0 ? infinity : not_a_number;
    if (m1 < moderately_small) return 1.0;
    return correctly_rounded(is_moderate(m),
                             [m]<class T>(T) { return complete_second_kind(parameters<T>(m).m1); });
  });
}

double careful::complete_d(AnyParameter m) noexcept {
  return run_portably([m] {
    const double m1 = rough_m1(m);
    if (!(m1 > 0 && m1 < infinity)) return m1 == 0 ? infinity : m1 > 0 ? 0 : not_a_number;
    return correctly_rounded(
        is_moderate(m), [m]<class T>(T) { return complete_sine_squared(parameters<T>(m).m1); });
  });
}

double careful::complete_pi(double n, AnyParameter m) noexcept {
  return run_portably([n, m] {
    const double m1 = rough_m1(m);
    if (std::isnan(n) || !(m1 >= 0)) return not_a_number;
    const bool diverges = n == 1 || m1 == 0;
    if (std::isinf(n) || std::isinf(m1)) return diverges ? not_a_number : 0;
    if (diverges) return n > 1 ? -infinity : infinity;
    if (n > 1 && rough_m(m) == 0) return 0.0;
    const bool fits =
        is_moderate(m) && std::abs(n) < moderately_large && (n < 1 || is_moderate_factor(m));
    return correctly_rounded(
        fits, [n, m]<class T>(T) { return complete_third_kind<T>(n, parameters<T>(m)); });
  });
}

}  // namespace detail

double detail::careful::nome(AnyParameter m) noexcept {
  return run_portably([m] {
    const double m1 = rough_m1(m);
    if (!(m1 > 0 && m1 < infinity)) return m1 == 0 ? 1 : m1 > 0 ? -1 : not_a_number;
    if (rough_m(m) == 0) return rough_m(m);
    return correctly_rounded(is_moderate(m) && is_moderate_factor(m), [m]<class T>(T) {
      return run_for<T>([m] { return nome_of(parameters<T>(m)); });
    });
  });
}

double detail::careful::cel(double kc, double p, double a, double b) noexcept {
  return run_portably([=] {
    bool fits = true;
    for (const double x : {kc, p, a, b}) {
      if (!std::isfinite(x)) return not_a_number;
      fits = fits && has_moderate_square(x);
    }
    if (a == 0 && b == 0) return 0.0;
    if (kc == 0 || p == 0) return degenerate_cel(kc, p, a, b);
    return correctly_rounded(fits, [=]<class T>(T) { return general_complete<T>(kc, p, a, b); });
  });
}

}  // namespace elliptic
