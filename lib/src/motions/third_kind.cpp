#include "motions/third_kind.hpp"

namespace elliptic::detail::motions {
namespace {

/// Extends an integral from -K <= u <= K to all u. Its integrand is even, with period 2K.
template <class X, class Reduced>
PhaseIntegral<X> continued(const Phase<X>& phase, const Reduced& reduced) {
  return [reduced, gain = 2 * reduced(phase.first_quarter())](const PhasePoint<Value<X>>& point) {
    return point.half_periods * gain + reduced(point);
  };
}

}  // namespace

/// With n = 1 - beta/alpha this is Legendre's Pi(n), by DLMF 19.25.14. For n < -1 its two terms
/// would cancel, and DLMF 19.7.8 trades n for m/n and an arctangent.
template <class X>
PhaseIntegral<X> carlson_integral(const Phase<X>& phase, const X& alpha, const X& beta,
                                  const X& constant, const X& slope) {
  using T = Value<X>;
  const X exact_n = 1 - beta / alpha;
  const bool traded = exact_n < -1;
  const T n = narrow(exact_n);
  const T ratio = narrow(beta / alpha);
  const T other_n = traded ? T{phase.parameters().m / exact_n} : T{};
  const T steepness = sqrt(ratio * (1 - other_n));
  return continued(phase, [=, &rj = phase.kernels().rj, quarter = phase.quarter(),
                           of_one = narrow(constant / alpha),
                           of_sn2 = narrow(slope / alpha)](const PhasePoint<T>& point) {
    const auto& [sn, cn, dn] = point.reduced;
    const T u = point.side * quarter + point.offset;
    const T pole = traded ? 1 - other_n * square(sn) : square(cn) + ratio * square(sn);
    const T cubic = sn * square(sn) * rj(square(cn), square(dn), 1, pole) / 3;
    if (!traded) return of_one * (u + n * cubic) + of_sn2 * cubic;
    const T plain = atan2(steepness * sn, cn * dn) / steepness - other_n * cubic;
    return of_one * plain + of_sn2 * (plain - u) / n;
  });
}

/// The denominator is a multiple of wp(u + iK') - wp(v), with v = iy or K + iy and 0 < y < K'. Then
///
///     G(u) = (i/2) int wp'(v) / (wp(u + iK') - wp(v)) du = arg sigma(u + iK' + v) + a linear term
///
/// (DLMF 23.10.2). Taking out the Gaussian factor of sigma leaves the argument of theta4, which is
/// periodic and stays within a right angle of 0. That fixes the branch for all u.
template <class X>
PhaseIntegral<X> sigma_integral(const Phase<X>& phase, const X& alpha, const X& beta,
                                const X& constant) {
  using T = Value<X>;
  const LatticeKernels<X>& lattice = *phase.lattice();
  const X& m = phase.parameters().m;
  const X& m1 = phase.parameters().m1;
  const X width = lattice.rf(0, m1, 1);
  const X height = lattice.rf(0, m, 1);

  // The distances of wp(v) below e3, e2 and e1.
  const X below_e3 = m * alpha / (beta - alpha);
  const X below_e2 = m * beta / (beta - alpha);
  const X below_e1 = sum({X{1}, below_e3});
  const Complex<X> v =
      below_e3 > 0 ? Complex<X>{0, lattice.rf(below_e1, below_e2, below_e3)}
                   : Complex<X>{width, sqrt(below_e1) * lattice.rf(m1, -m1 * below_e3, -below_e2)};

  const X eta = lattice.zeta(width).re;
  const X drift = eta * v.im / width - lattice.zeta(v).im;
  const X gaussian = (eta * (height + v.im) - ldexp(pi<X>(), -1)) / width;  // Legendre's relation
  const Complex<X> origin{v.re, v.im + height};
  return continued(phase,
                   [=, sigma = lattice.sigma, back = conj(lattice.sigma(origin)),
                    factor = constant / sqrt(alpha * beta * below_e1)](const PhasePoint<T>& point) {
                     const X u = point.side * width + X{point.offset};
                     const Complex<X> ratio = sigma(origin + u) * back;
                     const X angle = atan2(ratio.im, ratio.re) - gaussian * u;
                     const X turn = ldexp(pi<X>(), 1);
                     return T{factor * (drift * u + angle - turn * round(angle / turn))};
                   });
}

template PhaseIntegral<Quick> carlson_integral(const Phase<Quick>&, const Quick&, const Quick&,
                                               const Quick&, const Quick&);
template PhaseIntegral<Thorough> carlson_integral(const Phase<Thorough>&, const Thorough&,
                                                  const Thorough&, const Thorough&,
                                                  const Thorough&);
template PhaseIntegral<Quick> sigma_integral(const Phase<Quick>&, const Quick&, const Quick&,
                                             const Quick&);
template PhaseIntegral<Thorough> sigma_integral(const Phase<Thorough>&, const Thorough&,
                                                const Thorough&, const Thorough&);

}  // namespace elliptic::detail::motions
