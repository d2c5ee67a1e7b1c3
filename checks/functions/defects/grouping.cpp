// Two groups are one defect if a single description of both takes in few more accurate values than
// their own descriptions do. Shares are compared by their square roots, so that two narrow faults
// stay apart unless they are close, while a wide one takes in the stragglers at its edge.

#include "checks/functions/defects/grouping.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "checks/functions/defects/separation.hpp"

namespace ellcheck::defects {
namespace {

/// Two faults without any accurate value in them are joined if that takes in up to 1 in 16.
constexpr double widening_allowed = 0.25;
/// A long list is worse than a looser place, up to 1 in 5.
constexpr double widening_if_many = 0.45;

class Joiner {
 public:
  Joiner(std::vector<Group>& groups, const ByFunction& accurate, const Quantities& quantities)
      : groups_{groups}, accurate_{accurate}, quantities_{quantities} {}

  /// Joins the closest two again and again, and more loosely while over `most` are left.
  void join(std::size_t most) {
    for (std::size_t left = groups_.size(); left > 1; --left) {
      std::optional<Pair> best;
      for (std::size_t i = 0; i < groups_.size(); ++i) {
        for (std::size_t j = i + 1; j < groups_.size(); ++j) {
          if (!can_join(groups_[i], groups_[j])) continue;
          const bool loosely = left > most && may_join_loosely(groups_[i], groups_[j]);
          if (widening({i, j}) > (loosely ? widening_if_many : widening_allowed)) continue;
          if (!best || order_of({i, j}) < order_of(*best)) best = {i, j};
        }
      }
      if (!best) break;
      absorb(*best);
    }
    drop_empty_groups();
  }

  /// A value that lies in the places of two groups may have gone to the wrong one. It belongs to
  /// the narrower, unless it is all that stretches that one.
  void shed_shared_values() {
    for (const bool to_narrower : {true, false}) {
      for (Group& group : groups_) shed_from(group, to_narrower);
    }
    drop_empty_groups();
  }

 private:
  using Pair = std::pair<std::size_t, std::size_t>;

  void drop_empty_groups() {
    std::erase_if(groups_, [](const Group& group) { return group.values.empty(); });
    widenings_.clear();
  }

  void shed_from(Group& group, bool to_narrower) {
    Group rest{group.symptom};
    std::vector<std::pair<Group*, const Located*>> shed;
    for (const Located* value : group.values) {
      const auto taker = std::find_if(groups_.begin(), groups_.end(), [&](const Group& other) {
        return &other != &group && other.symptom == group.symptom &&
               (!to_narrower || 2 * other.area.share < group.area.share) &&
               other.functions.contains(value->function) && other.area.holds(*value);
      });
      if (taker != groups_.end()) {
        shed.emplace_back(&*taker, value);
      } else {
        rest.values.push_back(value);
        rest.functions.insert(value->function);
      }
    }
    if (shed.empty()) return;
    if (!rest.values.empty()) {
      rest.extent = extent_of(rest.values);
      rest.area = area_of(rest.extent, pooled(accurate_, rest.functions), quantities_);
      if (!to_narrower && rest.area.share >= 0.75 * group.area.share) return;
    }
    group = std::move(rest);
    for (const auto& [taker, value] : shed) {
      taker->values.push_back(value);
      taker->extent = joined(taker->extent, extent_of({value}));
    }
  }

  /// A fault that loses all digits often gives NaN as well, in mostly the same functions.
  static bool can_join(const Group& a, const Group& b) {
    if (a.values.empty() || b.values.empty()) return false;
    if (a.symptom == b.symptom) return true;
    if (b.symptom < a.symptom) return can_join(b, a);
    return b.symptom == Symptom::no_value && has_most_functions_of(a, b);
  }

  /// Silently wrong values head the list, so each function keeps its own place for them.
  static bool may_join_loosely(const Group& a, const Group& b) {
    return std::min(a.symptom, b.symptom) != Symptom::inaccurate || has_all_functions_of(a, b) ||
           has_all_functions_of(b, a);
  }

  static bool has_all_functions_of(const Group& a, const Group& b) {
    return std::includes(a.functions.begin(), a.functions.end(), b.functions.begin(),
                         b.functions.end());
  }

  static bool has_most_functions_of(const Group& a, const Group& b) {
    const auto shared = std::count_if(b.functions.begin(), b.functions.end(),
                                      [&](const Function* f) { return a.functions.contains(f); });
    return 2 * shared > std::ssize(b.functions);
  }

  /// Without its values.
  [[nodiscard]] Group outline_of(Pair pair) const {
    const Group& a = groups_[pair.first];
    const Group& b = groups_[pair.second];
    Group both{std::min(a.symptom, b.symptom), a.functions, {}, joined(a.extent, b.extent)};
    both.functions.insert(b.functions.begin(), b.functions.end());
    both.area = area_of(both.extent, pooled(accurate_, both.functions), quantities_);
    return both;
  }

  /// How much more of their accurate values the functions of `own` would be blamed for.
  [[nodiscard]] double widening_for(const Group& own, const Group& other, const Area& both) const {
    const double after = std::sqrt(share_within(both.conditions, pooled(accurate_, own.functions)));
    const bool is_blamed_twice = has_all_functions_of(other, own);
    const double first = std::sqrt(own.area.share);
    // With another symptom, only about the same place shows one fault.
    if (own.symptom != other.symptom) return (after - first) * 2;
    const double second = is_blamed_twice ? std::sqrt(other.area.share) : 0;
    // Step by step, stragglers could widen a fault until it said nothing, so the later steps weigh
    // more.
    const double creep = is_blamed_twice && after > 0.5 ? (after - std::max(first, second)) * 2 : 0;
    return std::max(after - first - second, creep);
  }

  [[nodiscard]] bool is_at_landmarks(const Group& group) const {
    const std::vector<Condition>& conditions = group.area.conditions;
    return std::any_of(conditions.begin(), conditions.end(), [&](const Condition& condition) {
      return quantities_[condition.quantity].kind == Quantity::Kind::distance;
    });
  }

  double widening(Pair pair) {
    const auto [known, is_new] = widenings_.try_emplace(pair);
    if (!is_new) return known->second;
    const Group& a = groups_[pair.first];
    const Group& b = groups_[pair.second];
    const Group both = outline_of(pair);
    // Faults at the multiples of a period are seldom unrelated, whatever else bounds each of them.
    const double discount =
        is_at_landmarks(a) && is_at_landmarks(b) && is_at_landmarks(both) ? 0.5 : 1;
    return known->second =
               discount * std::max(widening_for(a, b, both.area), widening_for(b, a, both.area));
  }

  /// In a tie like symptoms join first, so that the NaNs of related functions stay together.
  std::pair<double, bool> order_of(Pair pair) {
    return {widening(pair), groups_[pair.first].symptom != groups_[pair.second].symptom};
  }

  void absorb(Pair pair) {
    Group both = outline_of(pair);
    both.values = std::move(groups_[pair.first].values);
    const Locations more = std::exchange(groups_[pair.second].values, {});
    both.values.insert(both.values.end(), more.begin(), more.end());
    groups_[pair.first] = std::move(both);
    std::erase_if(widenings_, [&](const auto& entry) {
      return entry.first.first == pair.first || entry.first.second == pair.first;
    });
  }

  std::vector<Group>& groups_;
  const ByFunction& accurate_;
  const Quantities& quantities_;
  std::map<Pair, double> widenings_;
};

}  // namespace

Locations pooled(const ByFunction& values, const std::set<const Function*>& functions) {
  Locations all;
  for (const auto& [function, own] : values) {
    if (!functions.contains(function)) continue;
    const Locations some = thinned(own, 1600 / functions.size());
    all.insert(all.end(), some.begin(), some.end());
  }
  return all;
}

std::vector<Group> faults_of(const Locations& faulty, const ByFunction& accurate,
                             const Quantities& quantities) {
  constexpr std::size_t most_with_one_symptom = 3;
  std::map<Symptom, Locations> by_symptom;
  for (const Located* value : faulty) by_symptom[value->sample.symptom()].push_back(value);
  std::vector<Group> all;
  for (const auto& [symptom, values] : by_symptom) {
    const std::set<const Function*> function{values.front()->function};
    const Locations others = pooled(accurate, function);
    std::vector<Group> groups;
    for (Locations& part : separate(values, others, quantities)) {
      const Extent extent = extent_of(part);
      groups.push_back(
          {symptom, function, std::move(part), extent, area_of(extent, others, quantities)});
    }
    Joiner joiner{groups, accurate, quantities};
    joiner.join(groups.size());
    joiner.shed_shared_values();
    joiner.join(most_with_one_symptom);
    all.insert(all.end(), groups.begin(), groups.end());
  }
  return all;
}

void join_across_functions(std::vector<Group>& groups, const ByFunction& accurate,
                           const Quantities& quantities) {
  // Six defects make a long list, unless they are spread over many functions.
  const std::size_t most_for_one_kin = std::max<std::size_t>(8, 2 * accurate.size()) - 2;
  Joiner joiner{groups, accurate, quantities};
  joiner.join(groups.size());
  joiner.shed_shared_values();
  joiner.join(most_for_one_kin);
}

}  // namespace ellcheck::defects
