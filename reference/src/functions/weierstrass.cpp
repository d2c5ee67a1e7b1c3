#include "functions/weierstrass.hpp"

#include <optional>
#include <utility>

#include "functions/attempt.hpp"
#include "functions/carlson.hpp"
#include "functions/transformed_theta.hpp"

namespace ellcheck::reference {
namespace {

/// The values that need no lattice: those at z = 0, and those for g2 = g3 = 0.
std::optional<Enclosure> elementary_weierstrass(Function function, const Exact& z,
                                                bool invariants_are_zero, Bits precision) {
  if (z.is_zero() && function != Function::wpinv) return at_lattice_point(function);
  if (z.is_zero() && invariants_are_zero) return Enclosure::infinite(1);
  if (!invariants_are_zero) return std::nullopt;
  const ComplexBall one{1.0, precision};
  ComplexBall point{z, precision};
  if (function == Function::wp) return one / square(point);
  if (function == Function::wpprime) return -ldexp(one / (square(point) * point), 1);
  if (function == Function::zeta) return one / point;
  if (function == Function::sigma) return point;
  return one / sqrt(point);
}

}  // namespace

WeierstrassLattice::WeierstrassLattice(const Exact& g2, const Exact& g3, Bits precision)
    : g2_{g2},
      g3_{g3},
      precision_{precision},
      cubic_{solve_cubic(g2, g3, precision)},
      lattice_{lattice_of(cubic_)} {}

Enclosure at_lattice_point(Function function) {
  if (function == Function::sigma) return Ball{};
  return function == Function::wp ? Enclosure::infinite(1) : Enclosure::pole();
}

ComplexBall from_thetas(Function function, const ThetaSeries& series, const ComplexBall& root,
                        const ComplexBall& z, const Thetas& thetas) {
  const ComplexBall& odd = thetas.odd;
  if (function == Function::wp) return root + square(thetas.even[0] / odd);
  if (function == Function::wpprime) {
    return -ldexp(thetas.even[0] * (thetas.even[1] * thetas.even[2]) / (square(odd) * odd), 1);
  }
  // DLMF 23.6.13 and 23.6.9
  const ComplexBall linear = series.eta_over_omega() * z;
  if (function == Function::zeta) return linear + thetas.log_derivative;
  return Scaled{ldexp(linear * z, -1) + thetas.log_factor, odd}.saturating_value();
}

ComplexBall WeierstrassLattice::value(Function function, const ComplexBall& z,
                                      const Thetas& thetas) const {
  ComplexBall result =
      from_thetas(function, series(), cubic_.roots[lattice_.root_of_theta[0]], z, thetas);
  // On the axes of a rhombic lattice theta_3 and theta_4 are conjugate, so wp' is parallel to z.
  if (function == Function::wpprime && cubic_.conjugate_pair) {
    if (z.is_real()) result.im = {};
    if (z.is_imaginary()) result.re = {};
  }
  return result;
}

std::array<ComplexBall, 3> WeierstrassLattice::distances_to_roots(const Exact& w,
                                                                  const Exact& cubic_at_w) const {
  const ComplexBall point{w, precision_};
  std::array<ComplexBall, 3> distances;
  std::size_t nearest = 0;
  for (std::size_t i = 0; i < 3; ++i) {
    distances[i] = point - cubic_.roots[i];
    // On a cut beside a root such as 1 + i, only an exact root can tell which side w is on.
    if (!distances[i].is_real() && !distances[i].im.is_nonzero()) {
      const Exact root{Complex{{cubic_.roots[i].re.mid, cubic_.roots[i].im.mid}, precision_ / 2}};
      const Exact level{root.re, w.im};
      const bool is_root = ((Exact{4.0} * level * level - g2_) * level - g3_).is_zero();
      const ComplexBall error = cubic_.roots[i] - ComplexBall{level, precision_};
      if (is_root && ldexp(error.upper(), 1) < cubic_.gap.lower()) {
        distances[i] = {w - level, precision_};
      }
    }
    if (distances[i].upper() < distances[nearest].upper()) nearest = i;
  }
  // The distance to a root at w, or beside it, comes from the exact product of all three.
  if (distances[nearest].lower() < ldexp(distances[nearest].radius(), precision_ - 16)) {
    const ComplexBall others = distances[(nearest + 1) % 3] * distances[(nearest + 2) % 3];
    ComplexBall sharper = ldexp(ComplexBall{cubic_at_w, precision_} / others, -2);
    if (distances[nearest].is_real()) sharper.im = {};
    if (sharper.radius() < distances[nearest].radius()) distances[nearest] = std::move(sharper);
  }
  return distances;
}

Enclosure WeierstrassLattice::inverse(const Exact& w) const {
  const Exact four_squares = Exact{4.0} * w * w;
  const Exact cubic_at_w = (four_squares - g2_) * w - g3_;
  if (cubic_at_w.is_zero() && Exact{3.0} * four_squares == g2_) {
    // w is a double root, which wp only tends to. The third root is -2w.
    return w.is_real() && w.re.sign() > 0 ? Enclosure::infinite(1) : Enclosure::pole();
  }
  const auto distances = distances_to_roots(w, cubic_at_w);
  ComplexBall z = carlson_rf(distances[0], distances[1], distances[2]);
  if (cubic_.conjugate_pair && w.is_real() && cubic_at_w.re.sign() >= 0) z.im = {};
  return z;
}

Enclosure of_invariants(Function function, const Exact& z, const Exact& g2, const Exact& g3,
                        Attempt& attempt) {
  const Bits precision = attempt.precision;
  auto elementary = elementary_weierstrass(function, z, g2.is_zero() && g3.is_zero(), precision);
  if (elementary) return *std::move(elementary);
  if (attempt.lattice == nullptr)
    attempt.lattice = &attempt.prepared.lattices.get(precision, g2, g3);
  if (function == Function::wpinv) return attempt.lattice->inverse(z);
  const ComplexBall point{z, precision};
  if (!attempt.thetas) attempt.thetas = attempt.lattice->series().at(point, attempt.quasi_periodic);
  return attempt.lattice->value(function, point, *attempt.thetas);
}

}  // namespace ellcheck::reference
