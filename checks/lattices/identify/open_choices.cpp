#include "checks/lattices/identify/open_choices.hpp"

#include <array>
#include <cmath>
#include <complex>
#include <optional>

namespace ellcheck::identification {
namespace {

using Multiples = std::complex<double>;  ///< a + ib for aW + ibH.

/// With the roots that the half-periods belong to, in the DLMF's numbers.
Pattern labelled(std::array<Multiples, 3> half_periods, bool rhombic) {
  const auto is_odd = [](double x) { return std::abs(std::fmod(x, 2)) == 1; };
  Pattern pattern{.half_periods = half_periods};
  for (std::size_t i = 0; i < 3; ++i) {
    const double a = half_periods.at(i).real();
    const double b = half_periods.at(i).imag();
    pattern.roots.at(i) = rhombic ? (a == std::round(a) ? 0
                                     : is_odd(a - b)    ? 1
                                                        : 2)
                                  : (!is_odd(b)  ? 0
                                     : is_odd(a) ? 1
                                                 : 2);
  }
  return pattern;
}

Pattern from_pair(Multiples first, Multiples third, bool rhombic) {
  return labelled({first, -first - third, third}, rhombic);
}

/// Turned by the least angle that maps the lattice onto itself: 60, 90 or 180 degrees.
Multiples turned(Multiples point, elliptic::Invariants lattice) {
  const double a = point.real();
  const double b = point.imag();
  if (lattice.g3 == 0) return {-b, a};
  if (lattice.g2 != 0) return -point;
  // H = sqrt(3) W for g3 > 0, and W = sqrt(3) H for g3 < 0.
  return lattice.g3 > 0 ? Multiples{a - 3 * b, a + b} / 2.0 : Multiples{a - b, 3 * a + b} / 2.0;
}

void add_turns(Pattern pattern, const Stretch& stretch, std::vector<Pattern>& choices) {
  const elliptic::Invariants lattice = stretch.member();
  for (int turns = lattice.g3 == 0 ? 4 : lattice.g2 == 0 ? 6 : 2; turns > 0; --turns) {
    for (Multiples& point : pattern.half_periods) point = turned(point, lattice);
    choices.push_back(labelled(pattern.half_periods, stretch.is_rhombic()));
  }
}

}  // namespace

std::vector<Pattern> open_choices(const Stretch& stretch, elliptic::Convention convention) {
  using enum elliptic::Convention;
  const std::optional<Pattern> rule = stretch.pattern_of(convention);
  if (!rule) return {};
  const auto [g2, g3] = stretch.member();
  const bool rhombic = stretch.is_rhombic();
  const Multiples upper{0.5, 0.5};
  const Multiples lower{0.5, -0.5};
  std::vector<Pattern> choices;
  if (convention == mathematica && g2 == 0 && g3 < 0)
    choices.push_back(from_pair(lower, {0, 1}, true));
  if (convention == mathematica && g2 < 0 && g3 == 0)
    choices.push_back(from_pair(lower, upper, true));
  if (convention == dlmf_23_22) {
    add_turns(*rule, stretch, choices);
    if (rhombic && g2 > 0)
      add_turns(g3 > 0 ? from_pair(lower, 1, true) : from_pair({0, 1}, -lower, true), stretch,
                choices);
  }
  if (convention == pyweierstrass && !rhombic && g3 > 0) add_turns(*rule, stretch, choices);
  if (convention == sage_normalised && rhombic && g2 > 0 && rule->basis) {
    // A real part of 1/2 is rounded either way.
    Pattern other = *rule;
    other.basis = {(*rule->basis)[0] + (*rule->basis)[1], (*rule->basis)[1]};
    choices.push_back(other);
  }
  return choices;
}

}  // namespace ellcheck::identification
