#include "checks/lattices/identify/open_choices.hpp"

namespace ellcheck::identification {
namespace {

/// Turned by the least angle that maps the lattice onto itself: 60, 90 or 180 degrees.
Halves turned(Halves point, reference::LatticeSigns signs) {
  const auto [w, h] = point;
  if (signs.g3 == 0) return {-h, w};
  if (signs.g2 != 0) return {-w, -h};
  // H = sqrt(3) W for g3 > 0, and W = sqrt(3) H for g3 < 0.
  return signs.g3 > 0 ? Halves{(w - 3 * h) / 2, (w + h) / 2} : Halves{(w - h) / 2, (3 * w + h) / 2};
}

void add_turns(LabelRule rule, const LatticeKind& kind, std::vector<LabelRule>& choices) {
  for (int turns = kind.signs.g3 == 0 ? 4 : kind.signs.g2 == 0 ? 6 : 2; turns > 1; --turns) {
    rule.roots = {};
    for (std::optional<Halves>& point : rule.half_periods) {
      if (point) point = turned(*point, kind.signs);
    }
    choices.push_back(completed_rule(rule, kind.is_rhombic()));
  }
}

}  // namespace

std::vector<LabelRule> open_choices(const LatticeKind& kind, const Convention& convention) {
  const std::optional<LabelRule>& rule = convention.rule(kind);
  if (!rule) return {};
  std::vector<LabelRule> choices;
  for (const RuleRow& row : convention.open_choices) {
    if (row.kinds[kind.index()] && row.rule) choices.push_back(*row.rule);
  }
  if (!convention.any_rotation[kind.index()]) return choices;
  for (const LabelRule& choice : std::vector<LabelRule>(choices)) add_turns(choice, kind, choices);
  add_turns(*rule, kind, choices);
  return choices;
}

}  // namespace ellcheck::identification
