#include "checks/lattices/identify/proposals.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace ellcheck::identification {
namespace {

using ConventionPair = std::pair<const Convention*, const Convention*>;

/// One from each arc of shapes, with small whole invariants.
constexpr std::array<elliptic::Invariants, 6> trial_lattices{
    {{7, -6}, {8, -4}, {-10, 2}, {8, 4}, {7, 6}, {-10, -2}}};

/// How much of two labellings differs. A source without a rule might print anything.
struct Difference {
  bool any = false;
  bool roots = false;
};

Difference difference_on(elliptic::Invariants invariants, ConventionPair pair) {
  const LatticeKind& kind = kind_with(reference::Lattice{invariants.g2, invariants.g3}.signs());
  const auto& first = pair.first->rule(kind);
  const auto& second = pair.second->rule(kind);
  if (!first || !second) return {};
  const bool roots = first->roots != second->roots;
  return {roots || first->half_periods != second->half_periods, roots};
}

}  // namespace

std::vector<elliptic::Invariants> telling_lattices(const Conventions& conventions,
                                                   bool roots_first) {
  std::vector<ConventionPair> pairs;
  for (std::size_t i = 0; i < conventions.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j)
      pairs.emplace_back(conventions[i].get(), conventions[j].get());
  }
  const auto merit = [&](elliptic::Invariants invariants) {
    std::pair counts{0, 0};
    for (const ConventionPair& pair : pairs) {
      const Difference difference = difference_on(invariants, pair);
      counts.first += difference.any ? 1 : 0;
      counts.second += difference.roots ? 1 : 0;
    }
    return roots_first ? std::pair{counts.second, counts.first} : counts;
  };
  std::vector<elliptic::Invariants> chosen;
  while (!pairs.empty()) {
    const elliptic::Invariants best = std::ranges::max(trial_lattices, {}, merit);
    if (std::erase_if(pairs, [&](ConventionPair pair) { return difference_on(best, pair).any; }) ==
        0)
      break;
    chosen.push_back(best);
  }
  return chosen;
}

}  // namespace ellcheck::identification
