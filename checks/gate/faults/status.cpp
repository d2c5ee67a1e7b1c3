#include "checks/gate/faults/status.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "checks/gate/gate.hpp"

namespace ellcheck {
namespace {

/// For each of the suspect values, the defect that holds it and has the greatest share of such.
std::map<std::size_t, Defect*> owners_of(const std::vector<std::size_t>& suspects,
                                         const PlacedValues& values, std::vector<Defect>& defects) {
  std::map<std::size_t, Defect*> owners;
  std::map<std::size_t, double> shares;
  for (Defect& defect : defects) {
    std::vector<std::size_t> inside = values.within(defect);
    const auto all = static_cast<double>(inside.size());
    std::erase_if(inside, [&](std::size_t i) { return !std::ranges::binary_search(suspects, i); });
    for (const std::size_t i : inside) {
      const double share = static_cast<double>(inside.size()) / all;
      if (share <= shares[i]) continue;
      shares[i] = share;
      owners[i] = &defect;
    }
  }
  return owners;
}

void mark_new(Defect& defect, const char* remark) {
  if (defect.status != DefectStatus::added) defect.remark = remark;
  defect.status = DefectStatus::added;
}

}  // namespace

void blame_defects(const PlacedValues& values, const CellComparison& comparison,
                   std::vector<Defect>& defects) {
  const Cell& cell = values.cell();
  const bool is_compared = !comparison.worse.what.empty();
  if (is_compared && !comparison.worse.of_faults) return;
  const auto owners = owners_of(
      comparison.unexcused.empty() ? comparison.outside : comparison.unexcused, values, defects);
  constexpr const char* grown = "it is worse than the known fault";
  for (const auto& [i, defect] : owners)
    mark_new(*defect, std::ranges::binary_search(comparison.outside, i) ? "" : grown);
  if (!owners.empty()) return;
  for (Defect& defect : defects) {
    if (has_values_in(defect, cell)) mark_new(defect, is_compared ? grown : "");
  }
}

void settle_statuses(Results& results) {
  std::map<std::string, const BaselineStanding*> standings;
  for (const Cell& cell : results.cells) {
    if (cell.baseline) standings[cell.key.id()] = &*cell.baseline;
  }
  for (Defect& defect : results.defects) {
    if (defect.status || standings.empty()) continue;
    std::set<bool> are_new_checks;
    for (const std::string& id : defect.cells) {
      if (standings.contains(id)) are_new_checks.insert(standings[id]->is_new);
    }
    if (are_new_checks.empty()) continue;
    defect.status = DefectStatus::known;
    if (!are_new_checks.contains(false))
      defect.remark = "only checks that this release adds have found it; --update records it";
  }
  std::ranges::stable_partition(
      results.defects, [](const Defect& defect) { return defect.status == DefectStatus::added; });
}

void adopt_statuses(Results& results, const Results& held) {
  const std::string& candidate = held.provenance.candidates.at(0).name;
  auto next = held.defects.begin();
  for (Defect& defect : results.defects) {
    if (defect.candidate == candidate) defect = *next++;
  }
  std::erase_if(results.fixed, [&](const FixedDefect& old) { return old.candidate == candidate; });
  results.fixed.insert(results.fixed.end(), held.fixed.begin(), held.fixed.end());
}

void clear_statuses(Results& results) {
  for (Defect& defect : results.defects) {
    defect.status.reset();
    defect.remark.clear();
  }
  results.fixed.clear();
}

}  // namespace ellcheck
