#include "checks/gate/requirement.hpp"

#include <fmt/format.h>

#include "checks/gate/wording.hpp"
#include "checks/support/errors.hpp"

namespace ellcheck {
namespace {

Verdict verdict_under(const std::optional<Grade>& required, const Cell& cell) {
  const Statistics& counts = cell.statistics;
  if (required && cell.derived) return Verdict::not_applicable;
  const bool fails = required && cell.grading ? cell.grading->counts.worse_than(*required) > 0
                                              : counts.failures + counts.over_budget > 0;
  if (fails) return Verdict::fail;
  return counts.undecided > 0 ? Verdict::undecided : Verdict::pass;
}

}  // namespace

void apply_requirements(Results& results) {
  if (results.provenance.level.empty()) return;  // a table's columns are judged by their digits
  for (const CandidateInfo& candidate : results.provenance.candidates) {
    if (candidate.required && results.provenance.revision == 1) {
      throw InputError{
          "these results of ellcheck 0.1 have no grades to require; compute them again"};
    }
    for (Cell& cell : results.cells) {
      if (cell.candidate != candidate.name || !cell.budget || cell.statistics.points == 0) continue;
      if (cell.grading || cell.derived) cell.verdict = verdict_under(candidate.required, cell);
    }
  }
}

GateCheck check_of(const Cell& cell, const std::optional<Grade>& required) {
  GateCheck check{cell.id, cell.candidate,    cell.verdict,
                  false,   headline_of(cell), details_of(cell)};
  if (!required || !cell.grading || cell.verdict == Verdict::undecided) return check;
  const Grading& grading = *cell.grading;
  const Statistics& counts = cell.statistics;
  check.headline = name_of(grading.grade);
  if (const std::uint64_t worse = grading.counts.worse_than(*required); worse > 0) {
    check.headline += fmt::format(", with {} of {} values worse than {}", worse, counts.points,
                                  name_of(*required));
  }
  if (counts.undecided > 0) check.headline += fmt::format(" and {} undecided", counts.undecided);
  if (grading.least_stable) {  // the greatest plain error is mostly at a zero, and no fault
    Cell shown = cell;
    shown.worst = {*grading.least_stable};
    check.details = details_of(shown);
  }
  return check;
}

}  // namespace ellcheck
