#include "checks/gate/comparison.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "checks/gate/coverage.hpp"
#include "checks/gate/graded_comparison.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

bool holds_word(const std::vector<std::string>& words, const std::string& word) {
  return std::count(words.begin(), words.end(), word) > 0;
}

/// How many errors are surely above `limit`. The histogram may hide some more.
std::uint64_t errors_surely_above(const Statistics& statistics, double limit) {
  std::uint64_t count = 0;
  for (const auto& [upper, in_bin] : statistics.histogram) {
    // The widths of Tally's bins for ulps.
    const double lower = upper <= 0.5 ? upper - 0.125 : upper <= 16 ? upper / 2 : upper / 16;
    if (lower > 0 && lower >= limit) count += in_bin;
  }
  return count;
}

/// Where values have replaced failures, their errors join the maximum and the median. Those may
/// then rise as far as the new values explain, provided that these are right.
bool new_values_explain(const Cell& cell, const Mark& before) {
  const Statistics& now = cell.statistics;
  if (now.failures >= before.failures) return false;
  const std::uint64_t mended = before.failures - now.failures;
  const std::uint64_t measured_before = before.points - before.failures;
  const bool all_sound =
      cell.grading && cell.grading->counts.worse_than(Grade::stable) <= now.failures;
  const bool are_right =
      all_sound || now.max <= std::max(before.max, cell.budget ? cell.budget->limit : 0);
  return are_right && errors_surely_above(now, before.max) <= mended &&
         errors_surely_above(now, before.median) <= mended + measured_before / 2;
}

std::string exact_regression(const Cell& cell, const Mark& before) {
  const auto counts = [](std::string_view what, std::uint64_t a, std::uint64_t b) {
    return fmt::format("{} {}, baseline {}", a, what, b);
  };
  const auto errors = [](std::string_view what, double a, double b) {
    return fmt::format("{} {}, baseline {}", what, format_error(a), format_error(b));
  };
  const Mark now = mark_of(cell);
  if (now.points < before.points) return counts("points", now.points, before.points);
  if (now.failures > before.failures) return counts("failures", now.failures, before.failures);
  for (const std::string& input : cell.fatal_inputs) {
    if (before.fatal_inputs.empty() || before.fatal_inputs.contains(input_digest(input))) continue;
    return "a new crash or hang at " + input;
  }
  const bool explained = new_values_explain(cell, before);
  if (now.max > before.max && !explained) return errors("maximum", now.max, before.max);
  if (now.failures + now.over_budget > before.failures + before.over_budget) {
    return counts("points over budget", now.over_budget, before.over_budget);
  }
  if (now.median > before.median && !explained) return errors("median", now.median, before.median);
  return "";
}

}  // namespace

Regression regression(const Cell& cell, const Mark& before, const std::optional<Grade>& required) {
  if (before.graded) return graded_regression(cell, before, required.value_or(Grade::stable));
  return {exact_regression(cell, before)};
}

KnownFaultRule::KnownFaultRule(const Results& results)
    : unanswered_{unanswered_functions(results)} {}

bool KnownFaultRule::admits(const Cell& cell) const {
  return cell.candidate != "lib" && cell.statistics.undecided == 0 &&
         !unanswered_.contains(function_part(cell.id));
}

bool is_new_to(const Baseline& baseline, const Cell& cell, const Provenance& run) {
  if (baseline.revision >= run.revision) return false;
  if (cell.candidate == "lib") return true;  // its budgets decide in any case
  if (cell.revision <= baseline.revision) return false;
  const std::string name = function_name(cell.id);
  if (!holds_word(run.only, name) && !holds_word(run.candidates.at(0).functions, name)) return true;
  const std::string part = function_part(cell.id) + '.';
  const auto first = baseline.cells.lower_bound(part);
  return first != baseline.cells.end() && first->first.starts_with(part);
}

std::vector<std::string> missing_cells(const Results& results, const Baseline& baseline) {
  if (results.provenance.shard.count > 1) return {};  // only the merged shards can tell
  std::set<std::string> accounted_for;
  for (const Cell& cell : results.cells) {
    const bool only_a_witness = cell.derived && cell.statistics.points > 0;
    if (cell.verdict != Verdict::not_applicable || only_a_witness) accounted_for.insert(cell.id);
  }
  std::set<std::string> still_asked;  // these are undecided, and no --loosen may retire them
  for (const Unjudged& item : results.unjudged) {
    if (item.asked) still_asked.insert(item.subject);
  }
  const std::vector<std::string>& only = results.provenance.only;
  std::vector<std::string> missing;
  for (const auto& [id, entry] : baseline.cells) {
    if (!entry.mark || accounted_for.contains(id)) continue;
    const std::string name = function_name(id);
    if (still_asked.contains(name) || still_asked.contains(function_part(id))) continue;
    if (only.empty() || holds_word(only, name)) missing.push_back(id);
  }
  return missing;
}

void require_own_baseline(const Baseline& baseline, const CandidateInfo& candidate) {
  require_own_baseline(baseline, candidate.name);
  if (baseline.type == candidate.type) return;
  throw InputError{fmt::format(
      "the baseline is for the type {0}, and the run for {1}; give --type {0} or another file",
      baseline.type, printable(candidate.type))};
}

void require_own_baseline(const Baseline& baseline, const std::string& candidate) {
  if (baseline.candidate == candidate_line(candidate)) return;
  throw InputError{
      fmt::format("the baseline belongs to '{}', not to '{}'; give another file, or after a "
                  "renaming change its 'candidate' line",
                  printable(baseline.candidate), printable(candidate))};
}

void require_same_grade(const Baseline& baseline, const std::optional<Grade>& required) {
  if (!baseline.required || baseline.required == required) return;
  throw InputError{
      fmt::format("the baseline was written under --require {}; give that, or move it to {} with "
                  "--update --loosen REASON",
                  name_of(*baseline.required), required ? name_of(*required) : "the budgets")};
}

}  // namespace ellcheck
