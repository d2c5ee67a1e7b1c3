#include "reference/lattice.hpp"

#include <algorithm>
#include <stdexcept>
#include <vector>

#include <fmt/format.h>

#include "functions/weierstrass.hpp"

namespace ellcheck::reference {
namespace {

/// What all conventions are made from, at one precision. Any of the first four may be infinite.
struct Geometry {
  Ball w;
  Ball h;
  Ball eta_w;  ///< zeta(W)
  Ball eta_h;  ///< zeta(iH) / i
  /// wp at W, W + iH and iH; or, for Delta < 0, at W, (W - iH) / 2 and (W + iH) / 2.
  std::array<ComplexBall, 3> roots;
};

Geometry geometry_of(const Lattice& invariants, Bits precision) {
  if (invariants.g2().is_zero() && invariants.g3().is_zero()) {
    return {infinite_ball(1), infinite_ball(1)};
  }
  const WeierstrassLattice lattice{invariants.g2(), invariants.g3(), precision};
  const ThetaSeries& series = lattice.series();
  const ComplexBall& kappa = series.kappa();
  // Then the first half-period is -iH, and the second W.
  const bool starts_imaginary = !kappa.is_real();
  const Ball rate = starts_imaginary ? kappa.im : kappa.re;
  const Ball& slope = series.eta_over_omega().re;

  Geometry geometry{.w = ldexp(Ball::pi(precision) / rate, -1)};
  geometry.eta_w = slope * geometry.w;
  if (series.taus_in_shift() == 0) {
    geometry.h = infinite_ball(1);
    geometry.eta_h = infinite_ball(slope.mid.sign());
  } else {
    geometry.h = ldexp(series.shift().im / rate, -1);
    // Legendre's relation (DLMF 23.2.14)
    const Ball legendre = rate * series.taus_in_shift();
    geometry.eta_h = slope * geometry.h + (starts_imaginary ? legendre : -legendre);
  }
  if (starts_imaginary) {
    std::swap(geometry.w, geometry.h);
    std::swap(geometry.eta_w, geometry.eta_h);
  }

  const Cubic& cubic = lattice.cubic();
  // The gap between roots 1 and 2 is positive, or positive imaginary.
  const bool first_is_least = !cubic.conjugate_pair && invariants.g3().sign() < 0;
  geometry.roots = cubic.roots;
  if (first_is_least)
    std::rotate(geometry.roots.begin(), geometry.roots.begin() + 1, geometry.roots.end());
  return geometry;
}

/// (halves.w along + i halves.h up) / 2
Enclosure combination(Halves halves, const Ball& along, const Ball& up) {
  const auto part = [](int count, const Ball& unit) {
    if (count == 0) return Ball{};
    return unit.mid.is_inf() ? (count < 0 ? -unit : unit) : ldexp(unit * count, -1);
  };
  const ComplexBall sum{part(halves.w, along), part(halves.h, up)};
  return {sum, sum.re.mid.is_inf() || sum.im.mid.is_inf() ? Status::infinite : Status::settled};
}

char sign_symbol(const ExactReal& x) { return "-0+"[x.sign() + 1]; }

}  // namespace

std::optional<std::size_t> root_at(Halves point, bool is_rhombic) {
  const auto [w, h] = point;
  if (is_rhombic) {
    if ((w + h) % 2 != 0 || (w % 2 == 0 && (w + h) % 4 == 0)) return std::nullopt;
    return w % 2 == 0 ? 0 : (w - h) % 4 == 0 ? 2 : 1;
  }
  if (w % 2 != 0 || h % 2 != 0 || (w % 4 == 0 && h % 4 == 0)) return std::nullopt;
  return h % 4 == 0 ? 0 : w % 4 == 0 ? 2 : 1;
}

Lattice::Lattice(ExactReal g2, ExactReal g3)
    : g2_{std::move(g2)}, g3_{std::move(g3)}, delta_{discriminant(g2_, g3_).re} {
  if (!delta_.is_finite())
    throw std::invalid_argument{"the invariants of a lattice must be finite"};
}

std::string Lattice::case_name() const {
  return fmt::format("({},{})", sign_symbol(g3_), sign_symbol(delta_));
}

Value Lattice::real_half_period(Bits bits) const {
  return settle_all(bits,
                    [&](Bits precision) {
                      return std::vector{combination({2, 0}, geometry_of(*this, precision).w, {})};
                    })
      .front();
}

Value Lattice::imaginary_half_period(Bits bits) const {
  return settle_all(bits,
                    [&](Bits precision) {
                      return std::vector{combination({2, 0}, geometry_of(*this, precision).h, {})};
                    })
      .front();
}

Labelling Lattice::labelling(const LabelRule& rule, Bits bits) const {
  Labelling result;
  if (rule.basis) result.own_basis.emplace();
  std::vector<Value*> places;
  std::vector<Value> values = settle_all(bits, [&](Bits precision) {
    const Geometry geometry = geometry_of(*this, precision);
    std::vector<Enclosure> numbers;
    places.clear();
    const auto add = [&](Value& place, Enclosure number) {
      places.push_back(&place);
      numbers.push_back(std::move(number));
    };
    for (std::size_t i = 0; i < 3; ++i) {
      if (const auto& root = rule.roots[i]) add(result.roots[i], {geometry.roots.at(*root)});
      if (const auto& point = rule.half_periods[i]) {
        add(result.half_periods[i], combination(*point, geometry.w, geometry.h));
        add(result.etas[i], combination(*point, geometry.eta_w, geometry.eta_h));
      }
    }
    for (std::size_t i = 0; rule.basis && result.own_basis && i < 2; ++i) {
      const Halves period = (*rule.basis)[i];
      add((*result.own_basis)[i], combination(period, geometry.w, geometry.h));
      add(result.basis_etas[i],
          combination({period.w / 2, period.h / 2}, geometry.eta_w, geometry.eta_h));
    }
    return numbers;
  });
  for (std::size_t i = 0; i < places.size(); ++i) *places[i] = std::move(values[i]);
  return result;
}

Labelling Lattice::labelling(Bits bits) const {
  const Halves third = delta_.sign() < 0 ? Halves{1, 1} : Halves{0, 2};
  return labelling({{0, 1, 2}, {Halves{2, 0}, Halves{-2 - third.w, -third.h}, third}}, bits);
}

}  // namespace ellcheck::reference
