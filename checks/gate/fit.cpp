#include "checks/gate/fit.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "checks/judge/coverage.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {

namespace {

bool holds_word(const std::vector<std::string>& words, const std::string& word) {
  return std::count(words.begin(), words.end(), word) > 0;
}

}  // namespace

bool same_points(const Baseline& baseline, const Provenance& run) {
  return baseline.level == run.level && baseline.seed == run.seed;
}

KnownFaultRule::KnownFaultRule(const Results& results)
    : own_{results.provenance.candidates.at(0).own}, unanswered_{unanswered_functions(results)} {}

bool is_new_to(const Baseline& baseline, const Cell& cell, const Provenance& run) {
  const CandidateInfo& candidate = run.candidates.at(0);
  if (baseline.revision >= run.revision) return false;
  if (candidate.own) return true;  // its rules decide in any case
  const CellKey function = cell.key.without_region();
  const auto first =
      std::find_if(baseline.cells.begin(), baseline.cells.end(),
                   [&](const auto& entry) { return entry.first.without_region() == function; });
  if (first != baseline.cells.end()) return cell.revision > baseline.revision;
  return cell.revision > 1 && !holds_word(run.only, cell.key.subject) &&
         !holds_word(candidate.functions, cell.key.subject);
}

bool is_left_out(const CellKey& key, const Provenance& run) {
  return !run.only.empty() && (function_of(key) == nullptr || !holds_word(run.only, key.subject));
}

std::vector<CellKey> missing_cells(const Results& results, const Baseline& baseline) {
  if (results.provenance.shard.count > 1) return {};  // only the merged shards can tell
  std::set<CellKey> present;
  for (const Cell& cell : results.cells) {
    if (cell.statistics.points > 0 || cell.verdict != Verdict::not_applicable)
      present.insert(cell.key);
  }
  std::set<std::string> still_asked;  // these are undecided, and no --loosen may retire them
  for (const Unjudged& item : results.unjudged) {
    if (item.asked) still_asked.insert(item.subject);
  }
  std::vector<CellKey> missing;
  for (const auto& [key, entry] : baseline.cells) {
    if (!entry.mark || present.contains(key) || is_left_out(key, results.provenance)) continue;
    const Function* function = function_of(key);
    if (function == nullptr || !still_asked.contains(std::string{function->id}))
      missing.push_back(key);
  }
  return missing;
}

void require_own_baseline(const Baseline& baseline, const CandidateInfo& candidate) {
  if (baseline.candidate != candidate_line(candidate.name)) {
    throw InputError{
        fmt::format("the baseline belongs to '{}', not to '{}'; give another file, or after a "
                    "renaming change its 'candidate' line",
                    printable(baseline.candidate), printable(candidate.name))};
  }
  if (baseline.type == candidate.type) return;
  throw InputError{fmt::format(
      "the baseline is for the type {0}, and the run for {1}; give --type {0} or another file",
      baseline.type, printable(candidate.type))};
}

void require_same_grade(const Baseline& baseline, const CandidateInfo& candidate) {
  if (!baseline.required || baseline.required == candidate.grade()) return;
  throw InputError{
      fmt::format("the baseline was written under --require {}; give that, or move it to {} with "
                  "--update --loosen REASON",
                  name_of(*baseline.required), name_of(candidate.grade()))};
}

}  // namespace ellcheck
