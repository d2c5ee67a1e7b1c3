// Jacobi's epsilon and zeta functions of real u (DLMF 22.16), from sn, cn and dn.

#include "elliptic/jacobi.hpp"
#include "integrals/carlson.hpp"
#include "integrals/complete.hpp"
#include "integrals/ranges.hpp"
#include "jacobi/accurate.hpp"
#include "jacobi/generic.hpp"
#include "quick/careful.hpp"

namespace elliptic {
namespace detail::jacobi {
namespace {

/// No term below has a degree above 6 in sn, cn and dn, so none has more than 6 times their error.
template <class T>
double error_factor(const CarefulThetas<T>& estimate) {
  return 1 + 6 * estimate.error_units;
}

template <class T>
Estimate<T> zeta_of(double u, AnyParameter m) {
  const CarefulThetas<T> estimate = careful_thetas<T>(u, Setting{m});
  const auto [sn, cn, dn] = to_triple(estimate.thetas);
  const Parameters<T> parameter = parameters<T>(m);
  const T value = parameter.m1 == 0 ? sn : zeta_from(sn, cn, dn, parameter);
  return Estimate<T>{value}.magnified(error_factor(estimate));
}

/// The quarter period, and the mean of dn^2 over it. For m > 1, dn(u | m) = cn(ku | 1/m).
template <class T>
std::pair<T, T> quarter_and_mean(const T& m, const T& m1) {
  if (m1 > 0) {
    const T k = complete_first_kind(m1);
    return {k, complete_second_kind(m1) / k};
  }
  const T k = complete_first_kind(-m1 / m);
  return {k / sqrt(m), bulirsch_cel<T>(-m1 / m, 1, 1, 0) / k};
}

/// u is a rest F within a quarter period of zero, plus whole half periods. The rest gives
/// F - m D (DLMF 19.25.9), and the half periods give their length times the mean of dn^2.
template <class T>
Estimate<T> epsilon_of(double u, AnyParameter given) {
  const auto [m, m1] = parameters<T>(given);
  if (m1 == 0) return zeta_of<T>(u, given);
  const CarefulThetas<T> estimate = careful_thetas<T>(u, Setting{given});
  const auto [sn, cn, dn] = to_triple(estimate.thetas);
  const T s = cn < 0 || dn < 0 ? -sn : sn;
  const auto [first, second] = rf_and_rd<T, term_bits<T>>(square(cn), square(dn), 1);
  const T f = s * first;
  Estimate<T> value = Estimate<T>{f} + -(m * s * square(s) * second / 3);
  const auto [quarter, mean] = quarter_and_mean(m, m1);
  value = value.magnified(error_factor(estimate));
  if (abs(u - f) < quarter) return value;
  return value + (Estimate<T>{-f}.magnified(error_factor(estimate)) + T{u}) * mean;
}

}  // namespace
}  // namespace detail::jacobi

double detail::careful::jacobi_epsilon(double u, AnyParameter m) noexcept {
  return run_portably([u, m] {
    const double m1 = rough_m1(m);
    if (std::isnan(u) || !std::isfinite(m1)) return not_a_number;
    if (std::isinf(u)) return m1 == 0 ? std::copysign(1.0, u) : u;
    if (jacobi::is_negligible(u, jacobi::Setting{m})) return u;
    return correctly_rounded(is_moderate(m) && has_moderate_square(u),
                             [=]<class T>(T) { return jacobi::epsilon_of<T>(u, m); });
  });
}

double detail::careful::jacobi_zeta(double u, AnyParameter m) noexcept {
  return run_portably([u, m] {
    const double m1 = rough_m1(m);
    if (std::isnan(u) || !std::isfinite(m1) || (m1 < 0 && u != 0)) return not_a_number;
    if (std::isinf(u)) return m1 == 0 ? std::copysign(1.0, u) : not_a_number;
    if (u == 0 || rough_m(m) == 0) return std::copysign(0.0, u) * rough_m(m);
    return correctly_rounded(is_moderate(m) && is_moderate_factor(m) && has_moderate_square(u),
                             [=]<class T>(T) { return jacobi::zeta_of<T>(u, m); });
  });
}

}  // namespace elliptic
