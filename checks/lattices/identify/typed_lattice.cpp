#include "checks/lattices/identify/typed_lattice.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "checks/formula/evaluation/constant.hpp"

namespace ellcheck {
namespace typed_lattice {
namespace {

using reference::Complex;
using reference::ExactReal;
using reference::Real;

/// Values are worked out to this, and what cancels to nearly all of it is taken for 0.
constexpr reference::Bits working_bits = 2400;
constexpr long negligible_exponent = 128 - working_bits;

/// Those that are given of g2 and g3, e1..e3 or w1..w3.
std::vector<Complex> numbered(const Assignments& values, char letter) {
  std::vector<Complex> found;
  for (const char digit : {'1', '2', '3'}) {
    const std::string name{letter, digit};
    if (!values.has(name)) continue;
    const auto number = read_number(values.text(name));
    found.push_back(number ? exact_value(*number).rounded(working_bits)
                           : audit::constant_value(values.text(name), working_bits));
  }
  return found;
}

std::vector<Complex> invariants_of(const Assignments& values) {
  auto roots = numbered(values, 'e');
  const auto omegas = numbered(values, 'w');
  if (roots.empty() && omegas.empty()) return numbered(values, 'g');
  if (roots.size() == 2) roots.push_back(-roots[0] - roots[1]);
  const auto [g2, g3] =
      roots.empty()
          ? reference::invariants_from_half_periods(omegas.front(), omegas.back(), working_bits)
          : reference::invariants_from_roots({roots[0], roots[1], roots[2]}, working_bits);
  return {g2.value, g3.value};
}

std::optional<reference::Lattice> exact_lattice(const Assignments& values) {
  const auto g = invariants_of(values);
  if (!g[0].is_finite() || !g[1].is_finite()) return std::nullopt;
  const Real root = std::max(sqrt(abs(g[0])), cbrt(abs(g[1])));  // the size of the greatest
  const Real noise = values.has("g2") ? Real{} : ldexp(root * root, negligible_exponent);
  if (abs(g[0].im) > noise || abs(g[1].im) > noise * root) return std::nullopt;
  const Real g2 = abs(g[0].re) > noise ? g[0].re : Real{};
  const Real g3 = abs(g[1].re) > noise * root ? g[1].re : Real{};
  if (abs(g2 * g2 * g2 - g3 * g3 * 27) >= ldexp(abs(g2 * g2 * g2), negligible_exponent)) {
    return reference::Lattice{g2, g3};
  }
  if (values.has("w1") || values.has("w3")) return std::nullopt;  // Delta is tiny, but not 0
  const ExactReal t{g3 * 3 / (g2 * 2)};                           // the double root is -t
  return reference::Lattice{12.0 * t * t, 8.0 * t * t * t};
}

std::complex<double> nearest(const reference::Value& value) {
  return value.status == reference::Status::undecided ? std::complex<double>{NAN, NAN}
                                                      : value.value.to_double();
}

/// At Delta = 0 the two ratios are limits: a lattice with a vast but finite period gives them.
void add_ratios(const reference::Labelling& truth, const LabelRule& rule, const LatticeKind& kind,
                elliptic::Labelling& labels) {
  const auto& [e1, e2, e3] = truth.roots;
  labels.tau = labels.m = {NAN, NAN};
  if (kind.signs == reference::LatticeSigns{}) return;
  if (e1.is_settled() && e2.is_settled()) {
    const Complex span = e1.value - e3.value;
    labels.m = span.is_zero() ? INFINITY : ((e2.value - e3.value) / span).to_double();
  }
  const auto& [first, second, third] = rule.half_periods;
  if (!first || !third) return;
  const Real vast = ldexp(Real{1, working_bits}, working_bits);
  const auto stretched = [&](Halves point) {
    const Real one{1, working_bits};
    return Complex{(kind.signs.g3 < 0 ? vast : one) * point.w,
                   (kind.signs.g3 > 0 ? vast : one) * point.h};
  };
  labels.tau = (kind.is_degenerate() ? stretched(*third) / stretched(*first)
                                     : truth.half_periods[2].value / truth.half_periods[0].value)
                   .to_double();
}

}  // namespace
}  // namespace typed_lattice

bool TypedLattice::take_exactly(const Assignments& values) {
  auto exact = typed_lattice::exact_lattice(values);
  if (!exact) return false;
  const elliptic::Invariants rounded{exact->g2().rounded(53).to_double(),
                                     exact->g3().rounded(53).to_double()};
  if (!(exact->g2().is_zero() || std::isnormal(rounded.g2)) ||
      !(exact->g3().is_zero() || std::isnormal(rounded.g3))) {
    return false;
  }
  invariants_ = rounded;
  exact_ = *std::move(exact);
  return true;
}

double TypedLattice::delta() const {
  return is_of_doubles() ? discriminant(invariants_) : exact_.delta().rounded(53).to_double();
}

std::optional<elliptic::Labelling> TypedLattice::labelling(const Convention& convention) const {
  using typed_lattice::nearest;
  const auto ours =
      convention.file.empty() ? elliptic::find_convention(convention.name) : std::nullopt;
  if (ours && is_of_doubles())
    return elliptic::labelling(elliptic::Weierstrass{invariants_}, *ours);
  const std::optional<LabelRule>& rule = convention.rule(kind());
  if (!rule) return std::nullopt;
  // Two roots may agree in half of the working bits.
  const reference::Labelling truth = exact_.labelling(*rule, typed_lattice::working_bits);
  elliptic::Labelling labels{.extension = convention.extended[kind().index()]};
  std::ranges::transform(truth.roots, labels.roots.begin(), nearest);
  std::ranges::transform(truth.half_periods, labels.half_periods.begin(), nearest);
  std::ranges::transform(truth.etas, labels.etas.begin(), nearest);
  if (truth.own_basis)
    std::ranges::transform(*truth.own_basis, labels.basis.emplace().begin(), nearest);
  typed_lattice::add_ratios(truth, *rule, kind(), labels);
  return labels;
}

LabelConversion TypedLattice::conversion(const Convention& from, const Convention& to) const {
  const LabelRule old_rule = from.rule(kind()).value_or(LabelRule{});
  const LabelRule new_rule = to.rule(kind()).value_or(LabelRule{});
  LabelConversion change;
  if (const auto [a, b, c] = relabelling(new_rule, old_rule).roots; a && b && c)
    change.permutation = {*a, *b, *c};
  const auto& [old_first, old_second, old_third] = old_rule.half_periods;
  const auto& [new_first, new_second, new_third] = new_rule.half_periods;
  if (!old_first || !old_third || !new_first || !new_third) return change;
  const auto first = coordinates_in(*new_first, *old_first, *old_third);
  const auto third = coordinates_in(*new_third, *old_first, *old_third);
  if (first && third) change.matrix = {*first, *third};
  return change;
}

}  // namespace ellcheck
