#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "checks/gate/faults/placed_values.hpp"
#include "checks/gate/gate.hpp"
#include "checks/model/regression.hpp"

namespace ellcheck {
namespace {

/// A run's unsound values, by candidate.
class FaultyValues {
 public:
  explicit FaultyValues(const Results& run) {
    for (const Cell& cell : run.cells) {
      const Function* function = function_of(cell.key);
      if (function == nullptr || !cell.grading) continue;
      graded_.insert({cell.candidate, std::string{function->id}});
      if (!cell.unsound.empty()) cells_[cell.candidate].emplace_back(cell);
    }
  }

  /// The candidate's values in the place of a defect, which may be of another run. A defect from
  /// before places had conditions has its cells for a place.
  [[nodiscard]] std::set<const UnsoundValue*> within(const Defect& defect,
                                                     const std::string& candidate) const {
    std::set<const UnsoundValue*> found;
    if (!cells_.contains(candidate)) return found;
    for (const PlacedValues& values : cells_.at(candidate)) {
      for (const std::size_t i : values.within(defect)) found.insert(&values[i]);
      if (!defect.condition.empty() || !has_values_in(defect, values.cell())) continue;
      for (std::size_t i = 0; i < values.size(); ++i) found.insert(&values[i]);
    }
    return found;
  }

  [[nodiscard]] bool has_judged(const Defect& defect, const std::string& candidate) const {
    return std::ranges::all_of(defect.functions, [&](const std::string& function) {
      return graded_.contains({candidate, function});
    });
  }

 private:
  std::map<std::string, std::vector<PlacedValues>> cells_;
  std::set<std::pair<std::string, std::string>> graded_;
};

using ValueSet = std::set<const UnsoundValue*>;

/// Whether the other set has at least half of these values.
bool lies_mostly_in(const ValueSet& values, const ValueSet& other) {
  const auto shared = std::ranges::count_if(values, [&](auto* one) { return other.contains(one); });
  return shared > 0 && 2 * static_cast<std::size_t>(shared) >= values.size();
}

double greatest_instability(const ValueSet& values) {
  double greatest = 0;
  for (const UnsoundValue* value : values)
    greatest = std::max(greatest, value->lost ? INFINITY : value->instability);
  return greatest;
}

}  // namespace

std::vector<DefectChange> compare_defects(const Results& earlier, const Results& now) {
  using Kind = DefectChange::Kind;
  const FaultyValues old_values{earlier};
  const FaultyValues new_values{now};
  const bool one_each =
      earlier.provenance.candidates.size() == 1 && now.provenance.candidates.size() == 1;
  const auto name_in = [&](const Results& run, const Defect& defect) {
    return one_each ? run.provenance.candidates[0].name : defect.candidate;
  };
  // Each earlier defect's place, with the values that each run has there.
  std::vector<std::pair<ValueSet, ValueSet>> old_places;
  old_places.reserve(earlier.defects.size());
  for (const Defect& old : earlier.defects) {
    old_places.emplace_back(old_values.within(old, old.candidate),
                            new_values.within(old, name_in(now, old)));
  }
  std::vector<DefectChange> changes;
  std::set<std::size_t> paired;
  for (std::size_t n = 0; n < now.defects.size(); ++n) {
    const Defect& defect = now.defects[n];
    const ValueSet own = new_values.within(defect, defect.candidate);
    const ValueSet there_before = old_values.within(defect, name_in(earlier, defect));
    DefectChange change{.now = n};
    for (std::size_t o = 0; o < earlier.defects.size(); ++o) {
      const Defect& old = earlier.defects[o];
      if (old.candidate != name_in(earlier, defect)) continue;
      if (old.functions == defect.functions && old.where == defect.where) {
        change.earlier = {o};
        break;
      }
      if (lies_mostly_in(own, old_places[o].second) ||
          lies_mostly_in(old_places[o].first, there_before))
        change.earlier.push_back(o);
    }
    paired.insert(change.earlier.begin(), change.earlier.end());
    if (change.earlier.empty()) {
      change.kind = !old_values.has_judged(defect, name_in(earlier, defect)) ? Kind::not_compared
                    : there_before.empty()                                   ? Kind::added
                                                                             : Kind::changed;
    } else if (!there_before.empty() &&
               greatest_instability(own) >
                   clear_factor_of_one_value * greatest_instability(there_before)) {
      change.kind = Kind::worse;
    } else {
      const Defect& old = earlier.defects[change.earlier[0]];
      const bool is_same = change.earlier.size() == 1 && old.functions == defect.functions &&
                           old.where == defect.where && old.what == defect.what;
      change.kind = is_same ? Kind::same : Kind::changed;
    }
    changes.push_back(change);
  }
  for (std::size_t o = 0; o < earlier.defects.size(); ++o) {
    if (paired.contains(o)) continue;
    const Defect& old = earlier.defects[o];
    changes.push_back({!new_values.has_judged(old, name_in(now, old)) ? Kind::not_compared
                       : old_places[o].second.empty()                 ? Kind::fixed
                                                                      : Kind::changed,
                       {o}});
  }
  std::ranges::stable_sort(changes, {}, &DefectChange::kind);
  return changes;
}

}  // namespace ellcheck
