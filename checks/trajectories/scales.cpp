#include "checks/trajectories/scales.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace ellcheck::trajectory {
namespace {

double swing_of(const Column& column, std::size_t place, std::span<const Row> rows) {
  // A column that hardly moves would otherwise weigh without limit.
  constexpr double least_share = 1e-3;
  if (column.vector == "attitude") return 1;
  const auto [low, high] =
      std::ranges::minmax_element(rows, {}, [place](const Row& row) { return row.state[place]; });
  const double swing = std::max((high->state[place] - low->state[place]) / 2,
                                least_share * std::abs(high->state[place]));
  return column.wraps ? std::min(swing, std::numbers::pi) : swing;
}

State swings_of(const Layout& layout, std::span<const Row> rows) {
  const std::vector<Column>& all = layout.model().columns;
  State swings(all.size(), 1);
  if (rows.empty()) return swings;
  State own(all.size());
  for (const std::size_t i : layout.columns()) own[i] = swing_of(all[i], i, rows);
  const double widest = std::ranges::max(own);
  for (const std::size_t i : layout.columns()) {
    swings[i] = own[i];
    for (const std::size_t j : layout.columns()) {
      if (all[i].unit && all[i].unit == all[j].unit) swings[i] = std::max(swings[i], own[j]);
    }
    if (!(swings[i] > 1e-12 * widest)) swings[i] = widest > 0 ? widest : 1;
  }
  return swings;
}

}  // namespace

std::vector<Row> excerpt_of(const Measurement& measured) {
  constexpr std::size_t later_rows = 256;
  std::vector<Sample> chosen = measured.opening;
  const std::size_t stride = measured.samples.size() / later_rows + 1;
  for (std::size_t i = 0; i < measured.samples.size(); i += stride) {
    if (measured.samples[i].row.number > chosen.back().row.number)
      chosen.push_back(measured.samples[i]);
  }
  std::vector<Row> rows;
  for (std::size_t i = 0; i < chosen.size() && std::isfinite(chosen[i].error); ++i)
    rows.push_back(chosen[i].row);
  return rows;
}

double Scales::relative(const State& difference) const {
  double greatest = 0;
  for (std::size_t i = 0; i < swings.size(); ++i) {
    if (std::isnan(difference[i])) return NAN;
    greatest = std::max(greatest, std::abs(difference[i]) / swings[i]);
  }
  return greatest;
}

Scales scales_of(const Layout& layout, std::span<const Row> rows) {
  Scales scales{swings_of(layout, rows)};
  // Rows that lie far apart understate the pace, and so does a motion that lingers or dies down.
  // So the quickest stretch counts, among those that cover a swing.
  double pace = 0;
  double path = 0;
  double elapsed = 0;
  for (std::size_t i = 1; i < rows.size(); ++i) {
    path += scales.relative(layout.difference(rows[i].state, rows[i - 1].state));
    elapsed += std::abs(rows[i].at.t - rows[i - 1].at.t);
    if (path < 1 || elapsed == 0) continue;
    pace = std::fmax(pace, path / elapsed);
    path = elapsed = 0;
  }
  if (pace > 0 || elapsed > 0) scales.time = pace > 0 ? 1 / pace : elapsed;
  return scales;
}

}  // namespace ellcheck::trajectory
