#include "checks/model/mark.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cfloat>
#include <charconv>
#include <cmath>

#include "checks/support/random.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {

double rounded_up(double error) {
  if (std::isinf(error)) return error;
  const std::string text = format_error(error);
  double value = INFINITY;
  std::from_chars(text.data(), text.data() + text.size(), value);
  return std::min(value, DBL_MAX);  // rounding up may have left the range of doubles
}

Mark exact_mark_of(const Cell& cell) {
  const Statistics& statistics = cell.statistics;
  Mark mark{statistics.points,          statistics.failures,           statistics.over_budget,
            rounded_up(statistics.max), rounded_up(statistics.median), statistics.declined};
  mark.lost = std::max(statistics.failures, cell.grading ? cell.grading->lost : 0);
  for (const std::string& input : cell.fatal_inputs) mark.fatal_inputs->insert(input_digest(input));
  return mark;
}

Mark graded_mark_of(const Cell& cell) {
  Mark mark = exact_mark_of(cell);
  mark.over_budget = 0;
  mark.median = 0;
  GradedMark graded{.counts = cell.grading ? cell.grading->counts : GradeCounts{}};
  for (std::size_t i = 0; i < large_errors.size(); ++i) {
    graded.large[i] = cell.statistics.failures;
    for (const HistogramBin& bin : cell.statistics.histogram) {
      if (bin.upper > large_errors[i]) graded.large[i] += bin.count;
    }
  }
  mark.graded = graded;
  return mark;
}

std::string input_digest(std::string_view input) {
  return fmt::format("{:06x}", digest(input) & 0xffffff);
}

}  // namespace ellcheck
