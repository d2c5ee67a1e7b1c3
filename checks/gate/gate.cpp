#include "checks/gate/gate.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "checks/gate/faults/status.hpp"
#include "checks/gate/fit.hpp"
#include "checks/judge/account.hpp"
#include "checks/model/regression.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {

namespace {

BaselineStanding standing_of(const Cell& cell, const Mark* mark, const Regression& worse,
                             bool is_new, bool excusable) {
  const bool faulty = cell.verdict == Verdict::fail;
  if (mark != nullptr) {
    if (!worse.what.empty()) {
      return {.verdict = Verdict::fail,
              .remark = "worse than its baseline: " + worse.what,
              .input = worse.input};
    }
  } else if (!is_new) {
    return {.verdict = Verdict::fail,
            .remark = !faulty     ? "not in the baseline (--update adds it)"
                      : excusable ? "not in the baseline (--update --loosen REASON accepts it)"
                                  : "no baseline can record it"};
  }
  return {faulty && !excusable ? Verdict::fail : Verdict::pass, faulty && excusable, is_new,
          is_new ? "new since the baseline" : ""};
}

void note_new_cells(Results& results) {
  constexpr std::size_t most_named = 5;
  std::size_t count = 0;
  std::vector<std::string> faulty;
  for (const Cell& cell : results.cells) {
    if (!cell.baseline || !cell.baseline->is_new) continue;
    ++count;
    if (cell.baseline->known_fault) faulty.push_back(cell.key.id());
  }
  if (count == 0) return;
  std::string message = fmt::format("this release adds {} new cell{}, which --update records",
                                    count, count == 1 ? "" : "s");
  if (const std::size_t all = faulty.size(); all > 0) {
    faulty.resize(std::min(all, most_named));
    message += fmt::format("; {} would fail without a baseline: {}{}", all, join(faulty, ", "),
                           all > most_named ? ", ..." : "");
  }
  results.findings.push_back({results.provenance.candidates.at(0).name, "baseline", message});
}

/// Each recorded cell was compared, or lies outside what the user has asked for.
void account_for_marks(Results& results, const Baseline& baseline) {
  const Provenance& run = results.provenance;
  if (run.shard.count > 1) return;
  std::set<CellKey> compared;
  for (const Cell& cell : results.cells) {
    if (cell.baseline) compared.insert(cell.key);
  }
  std::uint64_t judged = 0;
  std::uint64_t left_out = 0;
  std::uint64_t open = 0;
  for (const auto& [key, entry] : baseline.cells) {
    if (entry.mark)
      ++(compared.contains(key)                                 ? judged
         : is_left_out(key, run) || !same_points(baseline, run) ? left_out
                                                                : open);
  }
  Account account{run.candidates.at(0).name};
  account.enter(Item::stored_cell, "compared cells", "", judged);
  account.mark_judged(Item::stored_cell, "compared cells");
  if (open > 0)
    account.enter(Item::stored_cell, "baseline",
                  fmt::format("{} of its cells have no verdict in this run", open), open);
  if (left_out > 0) {
    const std::string name =
        same_points(baseline, run) ? "the rest of the baseline" : "the baseline";
    account.enter(Item::stored_cell, name, "", left_out);
    account.set_aside(
        Item::stored_cell, name,
        same_points(baseline, run)
            ? "--only leaves it out"
            : fmt::format("it is for level {} and seed {}, so it excuses nothing here",
                          baseline.level, baseline.seed));
  }
  account.close(results);
}

}  // namespace

Results results_of(Results results, const std::string& candidate) {
  const auto is_other = [&](const auto& item) { return item.candidate != candidate; };
  std::erase_if(results.cells, is_other);
  std::erase_if(results.findings, is_other);
  std::erase_if(results.unjudged, is_other);
  std::erase_if(results.account, is_other);
  std::erase_if(results.grades, is_other);
  std::erase_if(results.defects, is_other);
  std::erase_if(results.fixed, is_other);
  std::vector<CandidateInfo>& candidates = results.provenance.candidates;
  std::erase_if(candidates, [&](const CandidateInfo& info) { return info.name != candidate; });
  if (candidates.empty()) {
    throw InputError{fmt::format("the results hold no candidate named '{}'", printable(candidate))};
  }
  if (!candidates.front().own) results.claims.clear();
  return results;
}

void hold_to_baseline(Results& results, const Baseline& baseline) {
  const Provenance& run = results.provenance;
  const CandidateInfo& candidate = run.candidates.at(0);
  require_own_baseline(baseline, candidate);
  require_same_grade(baseline, candidate);
  const KnownFaultRule known_faults{results};
  clear_statuses(results);
  results.fixed = fixed_defects(results, baseline);
  bool has_exact_grades = false;
  for (Cell& cell : results.cells) {
    const auto entry = baseline.cells.find(cell.key);
    const Mark* mark =
        entry != baseline.cells.end() && entry->second.mark ? &*entry->second.mark : nullptr;
    const bool is_gated =
        cell.verdict != Verdict::not_applicable || (mark != nullptr && cell.statistics.points > 0);
    if (!same_points(baseline, run) || !is_gated || cell.verdict == Verdict::undecided) continue;
    const PlacedValues values{cell};
    const CellComparison comparison =
        mark != nullptr ? compare_cell(values, *mark, baseline) : CellComparison{};
    cell.baseline =
        standing_of(cell, mark, comparison.worse, mark == nullptr && is_new_to(baseline, cell, run),
                    known_faults.admits(cell));
    if (cell.baseline->verdict == Verdict::fail) blame_defects(values, comparison, results.defects);
    // Its faults may all be known, and what is left cannot be told.
    if (cell.statistics.undecided > 0 && !candidate.own && cell.baseline->remark.empty())
      cell.baseline->verdict = Verdict::undecided;
    has_exact_grades |= mark != nullptr && !mark->graded && cell.rule.grade && !candidate.own;
  }
  settle_statuses(results);
  for (const CellKey& key : missing_cells(results, baseline)) {
    results.cells.push_back(
        {.key = key,
         .candidate = candidate.name,
         .verdict = Verdict::not_applicable,
         .baseline = BaselineStanding{
             .verdict = Verdict::fail,
             .remark = "missing: the baseline lists it, but this run did not check it"}});
  }
  if (has_exact_grades) {
    results.findings.push_back(
        {candidate.name, "baseline",
         "it was written for budgets, so any change in rounding counts; --update converts it"});
  }
  note_new_cells(results);
  account_for_marks(results, baseline);
}

}  // namespace ellcheck
