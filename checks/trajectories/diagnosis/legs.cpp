#include "checks/trajectories/diagnosis/legs.hpp"

#include <algorithm>
#include <cmath>

#include "checks/support/errors.hpp"

namespace ellcheck::trajectory {
namespace {

/// At most so many of the rows from `first` to `last`, with both of those.
Leg leg_between(std::size_t first, std::size_t last, std::size_t most) {
  const std::size_t gaps = std::min(last - first, most - 1);
  Leg leg{first};
  for (std::size_t i = 1; i <= gaps; ++i) leg.push_back(first + (last - first) * i / gaps);
  return leg;
}

/// The first row that is `duration` and two rows beyond `first`, or else the last.
std::size_t row_beyond(std::span<const Row> rows, std::size_t first, double duration) {
  std::size_t last = std::min(first + 2, rows.size() - 1);
  while (last + 1 < rows.size() && std::abs(rows[last].at.t - rows[first].at.t) < duration) ++last;
  return last;
}

}  // namespace

Course::Course(const Layout& layout, const Reading& plain)
    : time_scale{scales_of(layout, plain.rows).time},
      whole{leg_between(0, plain.rows.size() - 1, plain.rows.size())} {
  constexpr std::size_t rows_of_a_stage = 32;
  constexpr std::size_t rows_of_a_leg = 7;
  constexpr std::size_t most_legs = 8;
  const std::vector<Row>& rows = plain.rows;
  const double span = std::abs(rows.back().at.t - rows.front().at.t);
  const std::size_t half =
      std::min(span > 0 ? row_beyond(rows, 0, span / 2) : rows.size() / 2, 2 * rows.size() / 3);
  for (const double radians : {0.5, 2.0, 8.0, 32.0, 128.0}) {
    const std::size_t last = std::min(row_beyond(rows, 0, radians * time_scale), half);
    if (stages.empty() || last > stages.back().front().back())
      stages.push_back({leg_between(0, last, rows_of_a_stage)});
  }

  Legs all;
  const double duration = std::min(2 * time_scale, span / 3);
  for (std::size_t first = 0; first + 2 < rows.size(); first = all.back().back())
    all.push_back(leg_between(first, row_beyond(rows, first, duration), rows_of_a_leg));
  for (const std::size_t i : leg_between(0, all.size() - 1, most_legs))
    short_legs.push_back(all[i]);
  if (!misses_of(layout, plain, short_legs)) short_legs.resize(1);
}

double Misses::typical() const {
  return parts.empty() ? HUGE_VAL
                       : std::sqrt(dot(parts, parts) / static_cast<double>(so_far.size()));
}

std::optional<Misses> misses_of(const Layout& layout, const Reading& reading, const Legs& legs) {
  const Scales scales = scales_of(layout, reading.rows);
  MotionValues without_start = reading.given;
  without_start.erase("t0");
  for (const Setting& setting : layout.model().settings) {
    if (setting.of_start) without_start.erase(setting.name);
  }
  Misses misses;
  try {
    for (const Leg& leg : legs) {
      // A wild value in a fit can make the equations stiff. A true one needs few steps a radian.
      const Row& first = reading.rows[leg.front()];
      const double since = leg.front() == 0 ? value_or(reading.given, "t0", 0) : first.at.t;
      const double radians = std::abs(reading.rows[leg.back()].at.t - since) / scales.time;
      const std::optional<ExactMotion> motion =
          rough_motion(layout, leg.front() == 0 ? reading.given : without_start, first,
                       static_cast<std::size_t>(std::fmin(300 + 100 * radians, 1e9)));
      if (!motion) return std::nullopt;
      double greatest = 0;
      for (const std::size_t place : leg) {
        const Row& row = reading.rows[place];
        const State miss = layout.difference(row.state, motion->at(row.at));
        const double size = scales.relative(miss);
        if (!std::isfinite(size)) return std::nullopt;
        misses.so_far.push_back(greatest = std::max(greatest, size));
        for (const std::size_t i : layout.columns())
          misses.parts.push_back(miss[i] / scales.swings[i]);
        for (const Layout::Quantity& quantity : layout.quantities())
          misses.greatest_error = std::max(misses.greatest_error, layout.length_in(quantity, miss));
      }
    }
  } catch (const InputError&) {
    return std::nullopt;
  }
  return misses;
}

}  // namespace ellcheck::trajectory
