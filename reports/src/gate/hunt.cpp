#include "reports/hunt.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "checks/support/text.hpp"
#include "gate/check_wording.hpp"
#include "reports/gate.hpp"

namespace ellcheck::reports {

namespace {

const WorstPoint* find_of(const Cell& cell, HuntAim aim) {
  if (aim == HuntAim::error)
    return cell.worst.empty() || !cell.rule.is_set() ? nullptr : &cell.worst[0];
  return cell.grading && cell.grading->least_stable ? &*cell.grading->least_stable : nullptr;
}

std::vector<const Cell*> worst_searches(const Results& results, HuntAim aim) {
  constexpr std::size_t shown = 10;
  std::vector<const Cell*> cells;
  for (const Cell& cell : results.cells) {
    if (find_of(cell, aim) != nullptr) cells.push_back(&cell);
  }
  // A complex value has the errors of two parts.
  const auto share = [aim](const Cell* cell) {
    return aim == HuntAim::error ? cell->worst[0].error / (cell->key.complex ? 2 : 1)
                                 : cell->grading->instability;
  };
  std::stable_sort(cells.begin(), cells.end(),
                   [&](const Cell* a, const Cell* b) { return share(a) > share(b); });
  cells.resize(std::min(cells.size(), shown));
  return cells;
}

std::string instability_headline(const Grading& grading) {
  if (std::isinf(grading.instability)) return std::string{name_of(grading.grade)};
  return fmt::format("{}, {} ulp, {} times what conditioning allows", name_of(grading.grade),
                     format_error(grading.least_stable->error), format_error(grading.instability));
}

}  // namespace

std::vector<std::string> finds_as_cases(const Results& results, HuntAim aim) {
  std::vector<std::string> lines;
  for (const Cell* cell : worst_searches(results, aim)) {
    lines.push_back(cell->row + " " + find_of(*cell, aim)->input);
  }
  return lines;
}

std::string hunt_text(const Results& results, HuntAim aim) {
  std::string text = grades_text(results);
  for (const Cell* cell : worst_searches(results, aim)) {
    const bool by_error = aim == HuntAim::error;
    text += fmt::format("{} [{}]: {}\n{}", printable(cell->key.id()), printable(cell->candidate),
                        by_error ? headline_of(*cell) : instability_headline(*cell->grading),
                        details_of(*find_of(*cell, aim), *cell));
  }
  for (const Finding& finding : results.findings) {
    text += fmt::format("FINDING {}: {}\n", printable(finding.subject),
                        printable(finding.message, 1000));
  }
  Statistics all;
  std::uint64_t below_grade = 0;
  for (const Cell& cell : results.cells) {
    all.points += cell.statistics.points;
    all.failures += cell.statistics.failures;
    all.undecided += cell.statistics.undecided;
    all.over_budget += cell.statistics.over_budget;
    if (cell.rule.grade && cell.grading)
      below_grade += cell.grading->counts.worse_than(*cell.rule.grade);
    all.max = std::max(all.max, cell.statistics.max);
  }
  return text + fmt::format(
                    "\n{} points in {} searches: at most {} ulp; {} below their grade, {} over "
                    "budget, {} failed, {} "
                    "undecided\n",
                    all.points, results.cells.size(), format_error(all.max), below_grade,
                    all.over_budget, all.failures, all.undecided);
}

}  // namespace ellcheck::reports
