// Weierstrass's functions of any lattice, as quotients of theta functions (DLMF 23.6(i)).

#include "complex/duplication.hpp"
#include "complex/series/theta_frame.hpp"

namespace elliptic {

using namespace detail;

namespace {

enum class OnLattice { wp, wpprime, zeta, sigma, wpinv };

/// The lattice of z on which v = c z has the periods pi and pi tau, in its reduced basis.
template <class B>
struct PeriodLattice {
  ELLIPTIC_RARE PeriodLattice(const B& first_c, const ThetaFrame<B>& first)
      : thetas{first.tau}, c{first_c * first.scale} {
    const ThetaPoint<B> origin{thetas, B::exact(0.0)};
    const B third = origin.local(2).factor;
    const B fourth = origin.local(3).factor;
    weight = c * third * fourth;
    slope = origin.local(1) * Exponential<B>{B::exact(0.0), weight};
    const B far = square(c * square(third));
    const B near = square(c * square(fourth));
    const B e1 = (far + near) / 3;
    roots = {e1, e1 - near, e1 - far};
    // E2/3, by Lambert's series (DLMF 23.8.5).
    const B q2 = square(thetas.q);
    B sum = B::exact(0.0);
    B power = q2;
    for (int n = 1; is_known(power) && power.size() > B::unit(-precision<typename B::Number> - 16);
         ++n) {
      sum = sum + power / (1 - power) * n;
      power = power * q2;
    }
    drift = (1 - sum * 24) / 3;
  }

  ThetaFrame<B> thetas;
  B c;
  B weight;              ///< c theta3(0) theta4(0)
  Exponential<B> slope;  ///< c theta1'(0)
  std::array<B, 3> roots;
  B drift;  ///< eta / (c^2 omega)
};

template <class B>
B inverse_of_wp(Branches& at, const B& w, const std::array<B, 3>& roots) {
  std::array<B, 3> distances;
  for (int i = 0; i < 3; ++i) {
    B distance = w - roots[i];
    // A root that symmetry puts level with w is so only to within its error.
    if (is_wide<typename B::Number> && !(size_of(distance.value.im) > distance.error)) {
      distance.value.im = size_of(w.value.im) > distance.error ? 0 : w.value.im;
    }
    distances[i] = at.root(distance);
  }
  return carlson<Wanted::rf>(distances[0], distances[1], distances[2]).first;
}

template <class B>
B value_on(Branches& at, OnLattice function, const PeriodLattice<B>& lattice, const B& z) {
  if (function == OnLattice::wpinv) return inverse_of_wp(at, z, lattice.roots);
  const B v = lattice.c * z;
  const ThetaPoint<B> point{lattice.thetas, v};
  if (function == OnLattice::zeta)
    return lattice.c * (lattice.drift * v + point.logarithmic_derivative(0));
  if (function == OnLattice::sigma) {
    return (point.theta(0) / lattice.slope *
            Exponential<B>{ldexp(lattice.drift * square(v), -1), B::exact(1.0)})
        .value();
  }
  const Exponential<B> first = point.local(0);
  const B quotient = point.local(1).factor / first.factor;
  if (function == OnLattice::wp) return lattice.roots[0] + square(lattice.weight * quotient);
  const Exponential<B> ratio = lattice.slope / first;
  return (ratio * ratio * point.local(2) * point.local(3)).value() * quotient * lattice.c * -2;
}

/// By Cardano's formula, in which either root serves. The first is the one that stands apart.
template <class B>
std::array<B, 3> roots_of_cubic(const B& g2, const B& g3, const B& discriminant) {
  const B radical = sqrt(-discriminant / 27);
  const B cube = (g3 + radical).size() > (g3 - radical).size() ? g3 + radical : g3 - radical;
  const B third_of_turn = times_i(sqrt(B::exact(0.75))) - 0.5;
  B term = ldexp(exp(log(cube) / 3), -1);
  std::array<B, 3> e;
  for (B& root : e) {
    root = term + g2 / (term * 12);
    term = term * third_of_turn;
  }
  for (int i = 1; i < 3; ++i) {
    if (e[i].size() > e[0].size()) std::swap(e[0], e[i]);
  }
  return e;
}

template <class B>
PeriodLattice<B> lattice_of_invariants(const B& g2, const B& g3) {
  const B discriminant = square(g2) * g2 - square(g3) * 27;
  const auto [e1, e2, e3] = roots_of_cubic(g2, g3, discriminant);
  const B span = e1 - e3;
  const B frequency = mean_with_one(sqrt((e1 - e2) / span));
  // For Delta = 0, any tau serves that is so tall that no z reaches the next row of poles.
  const bool is_degenerate = is_wide<typename B::Number> && is_zero(discriminant);
  const B tau = times_i(is_degenerate ? B::exact(0x1p100)
                                      : frequency / mean_with_one(sqrt((e2 - e3) / span)));
  return {sqrt(span) * frequency, ThetaFrame<B>{tau}};
}

Value at_a_period(OnLattice function) { return function == OnLattice::sigma ? 0 : infinity; }

/// The invariants are not both real.
Value of_invariants(OnLattice function, Value z, Value g2, Value g3) {
  if (function != OnLattice::wpinv && is_real(z) && is_real({0, z.real()})) {
    return is_finite(g2) && is_finite(g3) ? at_a_period(function) : no_value;
  }
  return climb(
      [=]<class B>(Branches& at, const B& point, const B& second, const B& third) {
        const auto prepare = [&](Branches& /*unused*/) {
          return lattice_of_invariants(second, third);
        };
        return value_on(at, function, remembered(at, second, third, prepare), point);
      },
      z, g2, g3);
}

/// Holds sums of products of doubles exactly.
using ExactSum = Wide<70>;

ExactSum area_between(const Complex<ExactSum>& a, const Complex<ExactSum>& b) {
  return a.re * b.im - a.im * b.re;
}

/// Doubles can be periods and half-periods, and no precision would tell that.
std::optional<Value> at_exact_half_period(OnLattice function, Value z, Value w1, Value w3,
                                          double unit) {
  // Most points are far from any, as doubles show.
  const double count = (z.real() * w3.imag() - z.imag() * w3.real()) /
                       (w1.real() * w3.imag() - w1.imag() * w3.real()) / unit;
  if (std::abs(count - std::rint(count)) > 0x1p-6 && std::abs(count) < 0x1p30) return std::nullopt;
  const Complex<ExactSum> point{z};
  const Complex<ExactSum> first = Complex<ExactSum>{w1} * unit;
  const Complex<ExactSum> second = Complex<ExactSum>{w3} * unit;
  const Fine area{area_between(first, second)};
  const ExactSum a{round(Fine{area_between(point, second)} / area)};
  const ExactSum b{round(Fine{area_between(first, point)} / area)};
  if (!(first * a + second * b == point)) return std::nullopt;
  if (!is_odd(a) && !is_odd(b)) return at_a_period(function);
  return function == OnLattice::wpprime ? std::optional<Value>{0} : std::nullopt;
}

/// The half-periods are `unit` times w1 and w3.
Value of_half_periods(OnLattice function, Value z, Value w1, Value w3, double unit = 1) {
  if (!is_finite(z) || !is_finite(w1) || !is_finite(w3)) return no_value;
  return run_portably([=] {
    // Each product is exact, so the difference has the true sign.
    const Middle area = Middle{w1.real()} * w3.imag() - Middle{w1.imag()} * w3.real();
    if (area == 0) return no_value;
    if (function != OnLattice::wpinv) {
      if (const auto value = at_exact_half_period(function, z, w1, w3, unit)) return *value;
    }
    return climb(
        [=]<class B>(Branches& at, const B& point, const B& first, const B& second) {
          const B omega = first * unit;
          const auto prepare = [&](Branches& /*unused*/) {
            return PeriodLattice<B>{ldexp(B::pi(), -1) / omega, ThetaFrame<B>{second / first}};
          };
          return value_on(at, function, remembered(at, omega, second * unit, prepare), point);
        },
        z, w1, area > 0 ? w3 : -w3);
  });
}

}  // namespace

// clang-format off
Value wp(Value z, Value g2, Value g3) noexcept { return is_real(g2) && is_real(g3) ? wp(z, g2.real(), g3.real()) : of_invariants(OnLattice::wp, z, g2, g3); }
Value wpprime(Value z, Value g2, Value g3) noexcept { return is_real(g2) && is_real(g3) ? wpprime(z, g2.real(), g3.real()) : of_invariants(OnLattice::wpprime, z, g2, g3); }
Value zeta(Value z, Value g2, Value g3) noexcept { return is_real(g2) && is_real(g3) ? zeta(z, g2.real(), g3.real()) : of_invariants(OnLattice::zeta, z, g2, g3); }
Value sigma(Value z, Value g2, Value g3) noexcept { return is_real(g2) && is_real(g3) ? sigma(z, g2.real(), g3.real()) : of_invariants(OnLattice::sigma, z, g2, g3); }

Value wp_half_periods(Value z, Value w1, Value w3) noexcept { return of_half_periods(OnLattice::wp, z, w1, w3); }
Value wpprime_half_periods(Value z, Value w1, Value w3) noexcept { return of_half_periods(OnLattice::wpprime, z, w1, w3); }
Value zeta_half_periods(Value z, Value w1, Value w3) noexcept { return of_half_periods(OnLattice::zeta, z, w1, w3); }
Value sigma_half_periods(Value z, Value w1, Value w3) noexcept { return of_half_periods(OnLattice::sigma, z, w1, w3); }
Value wpinv_half_periods(Value w, Value w1, Value w3) noexcept { return of_half_periods(OnLattice::wpinv, w, w1, w3); }

Value wp_tau(Value z, Value tau) noexcept { return of_half_periods(OnLattice::wp, z, 1, tau, 0.5); }
Value wpprime_tau(Value z, Value tau) noexcept { return of_half_periods(OnLattice::wpprime, z, 1, tau, 0.5); }
Value zeta_tau(Value z, Value tau) noexcept { return of_half_periods(OnLattice::zeta, z, 1, tau, 0.5); }
Value sigma_tau(Value z, Value tau) noexcept { return of_half_periods(OnLattice::sigma, z, 1, tau, 0.5); }
Value wpinv_tau(Value w, Value tau) noexcept { return of_half_periods(OnLattice::wpinv, w, 1, tau, 0.5); }
// clang-format on

Value wpinv(Value w, Value g2, Value g3) noexcept {
  if (!is_real(g2) || !is_real(g3)) return of_invariants(OnLattice::wpinv, w, g2, g3);
  return wpinv(w, g2.real(), g3.real());
}

}  // namespace elliptic
