#include <algorithm>
#include <map>

#include "checks/gate/faults/compare.hpp"
#include "checks/gate/fit.hpp"
#include "checks/gate/gate.hpp"

namespace ellcheck {
namespace {

/// What the run shows of one known fault of one function, over all the cells that have it.
struct Evidence {
  bool mended = true;
  bool is_clear = false;  ///< Its return would fail the gate, so chance has not removed it.
};

using EvidenceByPlace = std::map<std::string, std::map<std::string, Evidence>>;

/// `cell` is null if the run did not judge it.
void weigh(const CellKey& key, const std::vector<KnownFault>& faults, const Cell* cell,
           EvidenceByPlace& evidence) {
  const bool has_place = std::ranges::any_of(
      faults, [](const KnownFault& fault) { return fault.kind != KnownFault::Kind::range; });
  const std::optional<PlacedValues> values =
      cell != nullptr ? std::optional{PlacedValues{*cell}} : std::nullopt;
  const bool is_sound_now = values && values->size() == 0;
  for (const KnownFault& fault : faults) {
    const bool is_range = fault.kind == KnownFault::Kind::range;
    if (is_range && has_place) continue;
    // A range may have been empty from the start, so only the whole cell tells.
    Evidence& seen = evidence[is_range ? "the region " + key.region : fault.condition]
                             [std::string{function_of(key)->id}];
    seen.mended &= is_sound_now || (values && !is_range && is_mended(fault, faults, *values));
    seen.is_clear |= fault.instability > (is_sound_now ? clear_factor : clear_instability);
  }
}

}  // namespace

std::vector<FixedDefect> fixed_defects(const Results& results, const Baseline& baseline) {
  if (!same_points(baseline, results.provenance) || results.provenance.shard.count > 1) return {};
  std::map<CellKey, const Cell*> judged;
  for (const Cell& cell : results.cells) {
    const Statistics& counts = cell.statistics;
    if (counts.points > 0 && counts.undecided == 0 && !cell.derived) judged[cell.key] = &cell;
  }
  EvidenceByPlace evidence;
  for (const auto& [key, entry] : baseline.cells) {
    if (!entry.mark || !entry.mark->graded || entry.mark->graded->faults.empty()) continue;
    // A narrower domain hides a fault, and does not mend it.
    const bool is_whole =
        judged.contains(key) && judged[key]->statistics.points >= entry.mark->points;
    weigh(key, entry.mark->graded->faults, is_whole ? judged[key] : nullptr, evidence);
  }
  std::vector<FixedDefect> list;
  for (const auto& [where, functions] : evidence) {
    FixedDefect fixed{.candidate = results.provenance.candidates.at(0).name, .where = where};
    for (const auto& [function, seen] : functions) {
      const auto persists = [&, &place = where, &id = function](const Defect& defect) {
        return defect.condition == place && std::ranges::count(defect.functions, id) > 0;
      };
      if (seen.mended && seen.is_clear && std::ranges::none_of(results.defects, persists))
        fixed.functions.push_back(function);
    }
    if (!fixed.functions.empty()) list.push_back(fixed);
  }
  return list;
}

}  // namespace ellcheck
