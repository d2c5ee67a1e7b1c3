// The derivatives of wp in its invariants.

#include "bindings/support.hpp"
#include "gradients/careful.hpp"
#include "weierstrass/generic.hpp"
#include "weierstrass/state.hpp"

namespace elliptic::detail {
namespace {

using weierstrass::Lattice;

/// Within this |c z| the Laurent series serves. No other pole is nearer than 2.2, so each power of
/// z^2 gains more than five bits.
constexpr double laurent_reach = 0.25;

/// In g2 and g3, from c_n z^(2n) with the recurrence of DLMF 23.9.5.
template <class T>
Dual<Ball<T>, 2> laurent_series(const Arguments& x, double distance) {
  using B = Ball<T>;
  using D = Dual<B, 2>;
  // The slope of term n in g3 is of the order (cz)^(2n - 6) beside that of the first to have one.
  const int bits_per_term = distance == 0 ? precision<T> : 3 - 2 * exponent(DoubleDouble{distance});
  const int last = 5 + precision<T> / (bits_per_term - 2);
  std::array<D, 6 + precision<T> / 5> terms;
  const B z2 = square(B::exact(x[0]));
  terms[2] = D::variable(B::exact(x[1]), 0) * (square(z2) / 20);
  terms[3] = D::variable(B::exact(x[2]), 1) * (square(z2) * z2 / 28);
  D sum = terms[2] + terms[3];
  for (int n = 4; n <= last; ++n) {
    D products = terms[2] * terms[n - 2];
    for (int i = 3; i <= n - 2; ++i) products = products + terms[i] * terms[n - i];
    terms[n] = products * (B::exact(3.0) / ((2 * n + 1) * (n - 3)));
    sum = sum + terms[n];
  }
  return sum * (1 / z2);
}

/// An estimate counts lost bits by exponents alone: see `uncounted_bits`.
template <class T>
Ball<T> ball_of(const weierstrass::Scaled<T>& estimate) {
  const int lost = std::max(estimate.lost, 0) + weierstrass::uncounted_bits;
  if (lost > precision<T> - 44) return Ball<T>::unknown();
  return Ball<T>::rounded(value_of(estimate)).blurred(Ball<T>::unit(lost - precision<T>));
}

template <class T>
Partials<Ball<T>, 3> invariant_partials(const Arguments& x, const Lattice<T>& lattice) {
  using B = Ball<T>;
  const B z = B::exact(x[0]);
  const B g2 = B::exact(x[1]);
  const B g3 = B::exact(x[2]);
  const auto at = reduced(lattice, z.value);
  const B wp = ball_of(weierstrass::wp(lattice, at));
  const B slope = ball_of(weierstrass::wpprime(lattice, at));
  if (lattice.degenerate) {
    // To first order in the squared nome Q, wp gains 16 Q c^2 sin^2 cz, while g2 gains 240 Q of
    // itself and g3 -504 Q (DLMF 23.8.1, 23.9.2). A change of c is one of scale.
    const int lost = std::max(exponent(at.w), 0) + weierstrass::pole_bits(at);
    const B sine = ball_of<T>({at.sin * exp(at.excess) * lattice.c, 0, lost});
    const B by_nome = square(sine) * 16;
    const B by_scale = wp * 2 + z * slope;
    return {
        {slope, (by_scale * 84 + by_nome) / (g2 * 576), (by_scale * 60 - by_nome) / (g3 * 864)}};
  }
  // Abramowitz and Stegun 18.6.19 and 18.6.20.
  const B zeta = ball_of(weierstrass::zeta(lattice, at));
  const B delta =
      B::rounded(T{weierstrass::wide_discriminant<std::max(3, precision<T> / 64)>({x[1], x[2]})});
  return {{slope,
           ((square(g2) * z * 0.25 - g3 * zeta * 4.5) * slope +
            (square(g2) * 0.5 - g3 * wp * 9) * wp + g2 * g3 * 1.5) /
               delta,
           ((g2 * zeta * 3 - g3 * z * 4.5) * slope + (g2 * wp * 6 - g3 * 9) * wp - square(g2)) /
               delta}};
}

}  // namespace

Arguments wp_gradient(const Arguments& x) noexcept {
  const Weierstrass& prepared = last_lattice(x[1], x[2]);
  const weierstrass::State& state = WeierstrassAccess::state(prepared);
  const double slope = prepared.wpprime(x[0]);
  if (x[0] == 0 || std::isnan(slope)) return no_partials;
  const double distance = state.periodic ? std::abs(x[0]) * state.lattice.c.hi : 0;
  return round_each(
      [&]<class T>(T) -> Partials<Ball<T>, 3> {
        if (distance < laurent_reach) {
          const Dual<Ball<T>, 2> series = laurent_series<T>(x, distance);
          return {{{}, series.slope[0], series.slope[1]}};
        }
        if constexpr (is_wide<T>) {
          return invariant_partials(
              x, weierstrass::lattice_of(weierstrass::cubic_of<T>({x[1], x[2]})));
        } else {
          return invariant_partials(x, state.lattice);
        }
      },
      {slope});
}

}  // namespace elliptic::detail
