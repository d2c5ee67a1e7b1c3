#include "checks/lattices/identify/shapes.hpp"

#include <cmath>
#include <elliptic/integrals.hpp>

namespace ellcheck::identification {
namespace {

using elliptic::Convention;
using elliptic::Invariants;
using elliptic::LatticeCase;

bool has_complex_roots(Invariants invariants) {
  const auto kind = lattice_case(invariants);
  return kind == LatticeCase::minus_minus || kind == LatticeCase::zero_minus ||
         kind == LatticeCase::plus_minus;
}

Shape shape_of(Invariants invariants) {
  const auto labels = labelling(elliptic::Weierstrass{invariants}, Convention::dlmf).value();
  const double height = labels.half_periods[2].imag();
  return {invariants, labels.roots, labels.half_periods[0].real(),
          has_complex_roots(invariants) ? 2 * height : height};
}

/// A lattice with Delta = 0 is labelled like those with Delta > 0, whose periods are finite.
Invariants with_finite_periods(Invariants invariants) {
  const auto kind = lattice_case(invariants);
  if (kind == LatticeCase::minus_zero) return {3, -0.5};
  return kind == LatticeCase::plus_zero || kind == LatticeCase::zero_zero ? Invariants{3, 0.5}
                                                                          : invariants;
}

}  // namespace

Stretch::Stretch(Invariants only) : Stretch{only, 0, 0} {}

Stretch::Stretch(Invariants member, double start, double end)
    : member_{member},
      rhombic_{has_complex_roots(member)},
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
  if (rhombic_) {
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

std::optional<Pattern> Stretch::pattern_of(Convention convention) const {
  const elliptic::Weierstrass lattice{with_finite_periods(member_)};
  const auto labels = labelling(lattice, convention);
  if (!labels || !labelling(elliptic::Weierstrass{member_}, convention)) return std::nullopt;
  const Shape shape = shape_of(lattice.invariants());
  const auto multiples = [&](std::complex<double> point) {
    return std::complex{std::round(2 * point.real() / shape.real_half_period) / 2,
                        std::round(2 * point.imag() / shape.imaginary_half_period) / 2};
  };
  Pattern pattern{.roots = conversion(lattice, Convention::dlmf, convention).value().permutation};
  for (std::size_t i = 0; i < 3; ++i) pattern.half_periods[i] = multiples(labels->half_periods[i]);
  if (labels->basis)
    pattern.basis = {multiples((*labels->basis)[0]), multiples((*labels->basis)[1])};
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
