#include "gate/check_wording.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "checks/support/text.hpp"
#include "text/wording.hpp"

namespace ellcheck::reports {
namespace {

std::string conditioning(const WorstPoint& point, const Cell& cell) {
  if (!point.condition) return "";
  std::string text = format_error(*point.condition);
  // A note tells another cause, such as the choice of a branch.
  if (cell.verdict != Verdict::fail || std::isinf(point.error) || !point.note.empty()) return text;
  const bool is_unsound = cell.grading && !is_sound(cell.grading->grade);
  const bool is_explained = point.error <= stable_ulps * (1 + *point.condition);
  if (is_unsound && !is_explained) {
    return text + ", which does not explain the error; suspect the algorithm";
  }
  return is_explained
             ? text + "; rounding an input or an intermediate value could explain the error"
             : text;
}

}  // namespace

std::string detail_line(std::string_view label, const std::string& text) {
  return text.empty() ? "" : fmt::format("  {:<10}{}\n", label, printable(text, 4096));
}

std::string details_of(const Cell& cell) {
  if (cell.worst.empty()) return detail_line("note", cell.note);
  return details_of(cell.worst.front(), cell);
}

std::string details_of(const WorstPoint& point, const Cell& cell) {
  return detail_line("input", point.input) + detail_line("got", point.got) +
         detail_line("expected", point.expected) +
         detail_line("condition", conditioning(point, cell)) + detail_line("note", note_on(point)) +
         detail_line("note", cell.note) + detail_line("replay", point.replay);
}

std::string headline_of(const Cell& cell) {
  const Statistics& statistics = cell.statistics;
  if (statistics.points == 0) return "no points were checked";
  std::vector<std::string> parts;
  if (statistics.failures > 0) {
    parts.push_back(fmt::format("{} of {} points failed", statistics.failures, statistics.points));
  }
  if (statistics.undecided > 0) {
    parts.push_back(fmt::format("{} of {} undecided", statistics.undecided, statistics.points));
  }
  if (statistics.measured() > 0) {
    parts.push_back(format_error(statistics.max) + " " + cell.unit);
  }
  if (statistics.measured() == 0 && statistics.declined > 0)
    parts.push_back(fmt::format("{} declined, as it may", statistics.declined));
  if (cell.rule.tolerance) parts.push_back("budget " + format_exactly(cell.rule.tolerance->limit));
  return join(parts, ", ");
}

}  // namespace ellcheck::reports
