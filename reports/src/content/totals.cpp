#include "content/totals.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>

#include <fmt/format.h>

#include "checks/support/text.hpp"
#include "text/wording.hpp"

namespace ellcheck::reports {
namespace {

/// At least 1. It tells a hard input from a fault of the algorithm.
double condition_at_greatest(const Cell& cell) {
  for (const WorstPoint& point : cell.worst) {
    if (std::isfinite(point.error)) return std::fmax(1, point.condition.value_or(1));
  }
  return 1;
}

auto gravity(const Cell& cell) {
  constexpr std::array rank_of_verdict{1, 3, 2, 0};
  constexpr double no_digit_right = 0x1p53;
  constexpr double no_value = 1e12;  // a NaN at least shows, unlike a plausible wrong number
  const Statistics& statistics = cell.statistics;
  const bool has_limit = cell.rule.tolerance && cell.rule.tolerance->limit > 0;
  double excess = statistics.max / (has_limit ? cell.rule.tolerance->limit : 1);
  if (cell.verdict == Verdict::fail) excess /= condition_at_greatest(cell);
  if (statistics.failures > 0) excess = std::max(excess, no_value);
  const double wrong_share = static_cast<double>(statistics.failures + statistics.over_budget) /
                             static_cast<double>(std::max<std::uint64_t>(statistics.points, 1));
  // Once no digit is right, it matters more how often that happens than by how much.
  const Grade grade = cell.grading ? cell.grading->grade : Grade::rounded;
  return std::tuple{!cell.derived,
                    std::max(grade, Grade::stable),
                    rank_of_verdict.at(static_cast<std::size_t>(cell.verdict)),
                    grade,
                    std::min(excess, no_digit_right),
                    wrong_share};
}

/// Whether the grades tell all that is amiss with these cells.
bool goes_by_grade(const Totals& totals) { return totals.grade && !totals.has_ungraded_failure; }

Shade heat_of(const Totals& totals) {
  if (totals.is_derived) return Shade::muted;
  if (goes_by_grade(totals) && (totals.verdicts.undecided == 0 || !is_sound(*totals.grade))) {
    return shade_of(*totals.grade);
  }
  if (totals.verdicts.failed == 0 && totals.verdicts.undecided > 0) return Shade::undecided;
  if (totals.failures > 0) return Shade::worst;
  if (totals.greatest == nullptr) return Shade::muted;
  const Cell& cell = *totals.greatest;
  const bool in_ulps = cell.unit == "ulp";
  double size = cell.statistics.max;
  if (totals.verdicts.failed == 0) {
    if (totals.verdicts.passed == 0 && !in_ulps) return Shade::none;
    if (!in_ulps || size <= 1) return Shade::best;
    if (totals.verdicts.passed > 0) return Shade::good;
  }
  if (!in_ulps && cell.rule.tolerance) size /= cell.rule.tolerance->limit;
  return size <= 16     ? Shade::poor
         : size <= 1e4  ? Shade::bad
         : size <= 1e10 ? Shade::worse
                        : Shade::worst;
}

std::string rounded_up(double error, Digits digits) {
  if (digits == Digits::three || !(error >= 1000 && error < 1e308)) return format_error(error);
  const std::string three_digits = format_error(error);
  const int exponent = std::stoi(three_digits.substr(three_digits.find('e') + 1));
  const int digit = three_digits[0] - '0' + (three_digits[1] == '.' ? 1 : 0);
  return digit == 10 ? fmt::format("1e{}", exponent + 1) : fmt::format("{}e{}", digit, exponent);
}

std::string marked_error(const Totals& totals, Digits digits) {
  if (totals.points == 0)
    return totals.verdicts.failed > 0 ? "✗" : totals.verdicts.undecided > 0 ? "?" : "–";
  std::string text =
      totals.greatest == nullptr ? "" : rounded_up(totals.greatest->statistics.max, digits);
  if (totals.failures > 0) text += "†";
  if (totals.is_derived && !text.empty()) return "(" + text + ")";
  if (totals.grade && !is_sound(*totals.grade)) return "✗ " + text;
  if (totals.verdicts.failed > 0) return goes_by_grade(totals) ? text + "*" : "✗ " + text;
  if (totals.verdicts.undecided == 0 && text.empty()) return "–";
  if (totals.verdicts.undecided > 0) return text.empty() ? "?" : "? " + text;
  return totals.verdicts.passed > 0 ? text : "(" + text + ")";
}

}  // namespace

Shade shade_of(Grade grade) {
  constexpr std::array shades{Shade::best, Shade::good, Shade::stable, Shade::bad, Shade::worst};
  return shades.at(static_cast<std::size_t>(grade));
}

bool is_graver(const Cell& a, const Cell& b) { return gravity(a) > gravity(b); }

Totals totals_of(const Pointers<Cell>& cells) {
  Totals totals;
  for (const Cell* cell : cells) {
    const Statistics& statistics = cell->statistics;
    totals.verdicts.add(cell->verdict);
    if (cell->grading) totals.grade = std::max(totals.grade, std::optional{cell->grading->grade});
    totals.has_ungraded_failure |=
        cell->verdict == Verdict::fail && !cell->grading && !cell->derived;
    totals.is_derived &= cell->derived;
    totals.points += statistics.points;
    totals.measured += statistics.measured();
    totals.failures += statistics.failures;
    totals.beyond_rule += cell->rule.grade && cell->grading
                              ? cell->grading->counts.worse_than(*cell->rule.grade)
                              : statistics.over_budget;
    totals.correctly_rounded +=
        statistics.correctly_rounded.value_or(0) * static_cast<double>(statistics.measured());
    if (statistics.measured() > 0 &&
        (totals.greatest == nullptr || statistics.max > totals.greatest->statistics.max)) {
      totals.greatest = cell;
    }
    if (totals.gravest == nullptr || is_graver(*cell, *totals.gravest)) totals.gravest = cell;
  }
  return totals;
}

bool measures_a_function(const Cell& cell) {
  return (cell.section == Section::regions || cell.section == Section::cases) && cell.unit == "ulp";
}

std::vector<Group<Cell>> by_candidate(const Pointers<Cell>& cells, const Provenance& provenance) {
  const auto position = [&](const Group<Cell>& group) {
    return std::find_if(provenance.candidates.begin(), provenance.candidates.end(),
                        [&](const CandidateInfo& known) { return known.name == group.name; });
  };
  std::vector<Group<Cell>> groups = grouped_by(cells, &Cell::candidate);
  std::stable_sort(groups.begin(), groups.end(),
                   [&](const auto& a, const auto& b) { return position(a) < position(b); });
  return groups;
}

Pointers<Cell> of_candidate(const Pointers<Cell>& cells, const std::string& name) {
  Pointers<Cell> own = cells;
  std::erase_if(own, [&](const Cell* cell) { return cell->candidate != name; });
  return own;
}

Entry error_entry(const Pointers<Cell>& cells, const Anchors& anchors, Digits digits) {
  const Totals totals = totals_of(cells);
  if (totals.gravest == nullptr) return {.text = "–", .shade = Shade::muted};
  // A reader who follows a figure expects to meet it again.
  return {.text = marked_error(totals, digits),
          .shade = heat_of(totals),
          .link = anchors.of(totals.greatest != nullptr ? *totals.greatest : *totals.gravest),
          .is_error = true};
}

std::string_view limit_name(const Cell& cell) {
  return cell.section == Section::motions && cell.key.family != "motions" ? "tolerance" : "budget";
}

std::string cell_headline(const Cell& cell) {
  const Statistics& statistics = cell.statistics;
  if (statistics.points == 0) return "no points";
  std::vector<std::string> parts;
  if (statistics.measured() > 0) {
    parts.push_back(fmt::format(
        "{} {}, {}", format_error(statistics.max), cell.unit,
        cell.rule.tolerance
            ? fmt::format("{} {}", limit_name(cell), format_error(cell.rule.tolerance->limit))
        : cell.rule.grade ? fmt::format("held to {}", name_of(*cell.rule.grade))
                          : "for comparison"));
  }
  const std::string of_all = " of " + counted(statistics.points, "point");
  if (statistics.failures > 0)
    parts.push_back("no value at " + grouped(statistics.failures) + of_all);
  if (statistics.declined > 0)
    parts.push_back("none owed or given at " + grouped(statistics.declined) + of_all);
  if (statistics.undecided > 0)
    parts.push_back("undecided at " + grouped(statistics.undecided) + of_all);
  return join(parts, "; ");
}

}  // namespace ellcheck::reports
