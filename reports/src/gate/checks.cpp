#include "gate/checks.hpp"

#include <fmt/format.h>

#include <set>

#include "gate/check_wording.hpp"

namespace ellcheck::reports {

namespace {

/// The details are those of the cell's worst point, which may belong to a known fault.
void show_input(const Cell& cell, const std::string& input, Check& check) {
  if (cell.worst.empty() || check.details.find(input + '\n') != std::string::npos) return;
  const WorstPoint& worst = cell.worst.front();
  std::string replay = worst.replay;
  if (const std::size_t place = replay.find(worst.input); place != std::string::npos) {
    replay.replace(place, worst.input.size(), input);
  }
  check.details = detail_line("input", input) + detail_line("replay", replay);
}

void word_by_grade(const Cell& cell, const Grading& grading, Grade required, Check& check) {
  const Statistics& counts = cell.statistics;
  check.headline = name_of(grading.grade);
  if (const std::uint64_t worse = grading.counts.worse_than(required); worse > 0) {
    check.headline += fmt::format(", with {} of {} values worse than {}", worse, counts.points,
                                  name_of(required));
  }
  if (counts.undecided > 0) check.headline += fmt::format(" and {} undecided", counts.undecided);
  // The greatest plain error is mostly at a zero, and no fault.
  if (grading.least_stable) check.details = details_of(*grading.least_stable, cell);
}

Check check_of(const Cell& cell) {
  Check check{cell.key.id(),     cell.candidate,   cell.outcome(),
              headline_of(cell), details_of(cell), &cell};
  if (cell.rule.grade && !cell.rule.tolerance && cell.grading &&
      cell.verdict != Verdict::undecided) {
    word_by_grade(cell, *cell.grading, *cell.rule.grade, check);
  }
  if (!cell.baseline || cell.baseline->remark.empty()) return check;
  check.headline =
      (cell.statistics.points > 0 ? check.headline + "; " : "") + cell.baseline->remark;
  if (!cell.baseline->input.empty()) show_input(cell, cell.baseline->input, check);
  return check;
}

Check check_of(const std::string& id, const FormulaResult& formula) {
  Check check{id, "paper", verdict_of(formula),
              fmt::format("verdict '{}', expected '{}'", name_of(formula.verdict),
                          name_of(formula.expected)),
              detail_line("formula", formula.formula)};
  if (const auto& example = formula.counterexample) {
    check.details += detail_line("input", example->input) + detail_line("replay", example->replay);
  }
  return check;
}

}  // namespace

Listing::Listing(const Results& of) : results{of}, notes{of.findings} {
  std::set<std::string> shown;
  std::set<std::string> open;
  for (const Unjudged& item : results.unjudged) {
    if (item.asked) open.insert(item.subject);
  }
  for (const Cell& cell : results.cells) {
    const Statistics& counts = cell.statistics;
    // A function that gave no answer is named once, and not for each of its regions.
    const bool is_named_above = counts.points > 0 && counts.undecided == counts.points &&
                                !open.empty() && !open.contains(cell.key.id());
    if (cell.outcome() == Verdict::not_applicable || is_named_above) continue;
    const Check& check = checks.emplace_back(check_of(cell));
    if (check.verdict != Verdict::pass) shown.insert(check.id);
  }
  for (const Claim& claim : results.claims) {
    const std::string id = "ledger." + claim.id;
    if (claim.printed) checks.push_back(check_of(id, *claim.printed));
    if (claim.corrected) checks.push_back(check_of(id + ".corrected", *claim.corrected));
  }
  for (const Unjudged& item : results.unjudged) {
    if (!item.asked) {
      notes.push_back({item.candidate, item.subject, "set aside: " + item.reason, "", "set aside"});
    } else if (shown.insert(item.subject).second) {
      checks.push_back(
          {item.subject, item.candidate, Verdict::undecided, "not judged: " + item.reason});
    }
  }
  for (const Check& check : checks) count.add(check.verdict);
}

}  // namespace ellcheck::reports
