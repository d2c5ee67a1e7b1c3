#include "content/error_shares.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "content/totals.hpp"

namespace ellcheck::reports {
namespace {

constexpr double least_error_shown = 0.125;
constexpr double no_digit_left = 0x1p56;

/// A share of 0 is drawn at `floor`.
Series shares_beyond(const Group<Cell>& candidate, double floor) {
  const Totals totals = totals_of(candidate.members);
  std::map<double, std::uint64_t> counts{{least_error_shown, 0}};
  for (const Cell* cell : candidate.members) {
    for (const HistogramBin& bin : cell->statistics.histogram) counts[bin.upper] += bin.count;
  }
  counts.try_emplace(no_digit_left, 0);
  Series series{.label = candidate.name};
  const std::uint64_t all = totals.measured + totals.failures;
  std::uint64_t beyond = all;
  for (const auto& [upper, count] : counts) {
    beyond -= std::min(beyond, count);
    if (upper < least_error_shown || upper > no_digit_left) continue;
    series.x.push_back(upper);
    series.y.push_back(std::max(floor, static_cast<double>(beyond) / static_cast<double>(all)));
    if (beyond == 0) break;
  }
  return series;
}

}  // namespace

std::optional<Figure> error_shares(const Results& results) {
  const auto cells = those_of(results.cells, [](const Cell& cell) {
    return measures_a_function(cell) && !cell.derived &&
           cell.statistics.measured() + cell.statistics.failures > 0;
  });
  if (cells.empty()) return {};
  const double floor =
      std::pow(10.0, -std::ceil(std::log10(2 * static_cast<double>(totals_of(cells).points))));
  Figure figure{.id = "error-shares",
                .title = "How often the error is large",
                .caption =
                    "Over all the functions that each has, at inputs chosen to be hard. A line "
                    "meets the floor where no value is worse. A missing value counts as the "
                    "greatest error.",
                .group = FigureGroup::errors,
                .x = {.label = "error in ulps", .logarithmic = true},
                .y = {"share of values that are worse", true, floor, 1}};
  for (const Group<Cell>& candidate : by_candidate(cells, results.provenance))
    figure.series.push_back(shares_beyond(candidate, floor));
  return figure;
}

}  // namespace ellcheck::reports
