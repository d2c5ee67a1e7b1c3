#include <fmt/format.h>

#include <algorithm>

#include "checks/gate/comparison.hpp"
#include "checks/gate/coverage.hpp"
#include "checks/gate/gate.hpp"
#include "checks/gate/graded_comparison.hpp"
#include "checks/gate/requirement.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

std::string one_line(std::string_view text) { return printable(text, 4096); }

void require_comparable(const Baseline& old, const Provenance& run, const std::string& reason) {
  require_own_baseline(old, run.candidates.at(0));
  if (reason.empty() || !run.only.empty()) require_same_grade(old, run.candidates.at(0).required);
  if (!same_points(old, run) && (reason.empty() || !run.only.empty())) {
    throw InputError{fmt::format(
        "the baseline was made at level {} with seed {}; moving it to other points takes "
        "--loosen REASON and a run without --only",
        old.level, old.seed)};
  }
}

}  // namespace

Baseline updated_baseline(Results results, const Baseline* old, const std::string& reason) {
  const Provenance& run = results.provenance;
  if (run.shard.count > 1) {
    throw InputError{"one shard cannot update a baseline; merge the shards and use --from"};
  }
  if (run.level.empty()) throw InputError{"a graded table has no baseline"};
  Baseline baseline{candidate_line(run.candidates.at(0).name), run.level, run.seed, run.revision};
  const std::optional<Grade> required = run.candidates.at(0).required;
  baseline.required = required;
  baseline.type = run.candidates.at(0).type;
  apply_requirements(results);
  name_unjudged(results);
  if (old != nullptr) {
    require_comparable(*old, run, reason);
    baseline.cells = old->cells;
    // Until a run has recorded all the new cells, the rest must stay new.
    const bool whole = run.only.empty() && is_complete(results);
    baseline.revision = whole ? std::max(old->revision, run.revision) : old->revision;
    if (!reason.empty()) {
      for (const std::string& id : missing_cells(results, *old)) {
        baseline.cells[id] = {std::nullopt, one_line(reason)};
      }
    }
  }

  const KnownFaultRule known_faults{results};
  const std::set<std::string> unanswered = unanswered_functions(results);
  for (const Cell& cell : results.cells) {
    if (required && cell.derived) baseline.cells.erase(cell.id);
    if (unanswered.contains(function_part(cell.id))) continue;
    const bool faulty = cell.verdict == Verdict::fail;
    if (cell.verdict != Verdict::pass && !(faulty && known_faults.admits(cell))) continue;
    const auto entry = baseline.cells.find(cell.id);
    const Mark* before =
        entry != baseline.cells.end() && entry->second.mark ? &*entry->second.mark : nullptr;
    const bool loosens = before != nullptr
                             ? !regression(cell, *before, required).what.empty()
                             : faulty && old != nullptr && !is_new_to(*old, cell, run);
    if (loosens && reason.empty()) continue;
    const Mark mark = required ? graded_mark_of(cell) : mark_of(cell);
    const bool comparable =
        before != nullptr && same_points(*old, run) && old->required == required;
    if (comparable && !loosens && !is_clearly_better(mark, *before)) continue;
    BaselineEntry& updated = baseline.cells[cell.id];
    updated.mark = mark;
    if (loosens) updated.reason += (updated.reason.empty() ? "" : "; ") + one_line(reason);
  }
  return baseline;
}

}  // namespace ellcheck
