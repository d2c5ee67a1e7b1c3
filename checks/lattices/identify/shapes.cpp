#include "checks/lattices/identify/shapes.hpp"

#include <cmath>
#include <elliptic/integrals.hpp>

namespace ellcheck::identification {
namespace {

using elliptic::Invariants;

const LatticeKind& kind_of(Invariants invariants) {
  return kind_with(reference::Lattice{invariants.g2, invariants.g3}.signs());
}

Shape shape_of(Invariants invariants) {
  const auto labels =
      labelling(elliptic::Weierstrass{invariants}, elliptic::Convention::dlmf).value();
  const double height = labels.half_periods[2].imag();
  return {invariants, labels.roots, labels.half_periods[0].real(),
          kind_of(invariants).is_rhombic() ? 2 * height : height};
}

}  // namespace

Stretch::Stretch(Invariants only) : Stretch{only, 0, 0} {}

Stretch::Stretch(Invariants member, double start, double end)
    : member_{member},
      kind_{&kind_of(member)},
      start_{start},
      end_{end},
      member_shape_{shape_of(member)} {}

// The scale makes W = K(m) and H = K(1 - m) (DLMF 23.6(ii)).
Shape Stretch::at(double position) const {
  if (start_ == end_) return member_shape_;
  const double odds = std::sinh(position);
  const double m = 1 / (1 + std::exp(-odds));
  const double m1 = 1 / (1 + std::exp(odds));
  const double balance = -std::tanh(odds / 2);  // m1 - m
  Shape shape{.real_half_period = complete_k(elliptic::Complement{m1}),
              .imaginary_half_period = complete_k(elliptic::Complement{m})};
  if (is_rhombic()) {
    const double r = 2 * balance / 3;
    const std::complex<double> upper{-r / 2, 2 * std::sqrt(m * m1)};
    shape.roots = {r, upper, std::conj(upper)};
    shape.invariants = {12 * r * r - 4, 4 * r * std::norm(upper)};
  } else {
    shape.roots = {(1 + m1) / 3, -balance / 3, -(1 + m) / 3};
    shape.invariants = {4 * (1 - m * m1) / 3, 4 * (1 + m1) * (1 + m) * balance / 27};
  }
  return shape;
}

Pattern pattern_of(const LabelRule& rule) {
  const auto multiples = [](const std::optional<Halves>& point) {
    return point ? std::complex{point->w / 2.0, point->h / 2.0} : std::complex<double>{NAN, NAN};
  };
  Pattern pattern{.roots = rule.roots};
  std::ranges::transform(rule.half_periods, pattern.half_periods.begin(), multiples);
  if (rule.basis) pattern.basis = {multiples((*rule.basis)[0]), multiples((*rule.basis)[1])};
  return pattern;
}

std::vector<Stretch> all_stretches() {
  const double far = std::asinh(700.0);  // H/W is then over 200.
  const double hexagonal = std::asinh(2 * std::atanh(std::sqrt(0.75)));
  return {Stretch{{1, 0}},          Stretch{{-1, 0}},
          Stretch{{0, 1}},          Stretch{{0, -1}},
          Stretch{{3, 1}},          Stretch{{3, -1}},
          Stretch{{0, 0}},          {{3, 0.5}, -far, 0},
          {{3, -0.5}, 0, far},      {{3, 2}, -far, -hexagonal},
          {{-3, 2}, -hexagonal, 0}, {{-3, -2}, 0, hexagonal},
          {{3, -2}, hexagonal, far}};
}

}  // namespace ellcheck::identification
