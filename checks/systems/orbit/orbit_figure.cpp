#include <algorithm>
#include <cmath>

#include "checks/support/text.hpp"
#include "checks/systems/orbit/orbit.hpp"

namespace ellcheck {
namespace {

/// Enough values for a smooth line over the instants' span; from 0, if that is a single value.
std::vector<double> dense_span(const Orbit& orbit, double Instant::*coordinate) {
  const auto [first, last] =
      std::minmax_element(orbit.instants.begin(), orbit.instants.end(),
                          [&](Instant a, Instant b) { return a.*coordinate < b.*coordinate; });
  const double high = (*last).*coordinate;
  const double low = (*first).*coordinate == high ? 0 : (*first).*coordinate;
  const double periods = std::abs(high - low) / orbit.motion.facts.period;
  std::vector<double> values(static_cast<std::size_t>(
      std::clamp(80 * periods, orbit.has_facts() ? 600.0 : 4000.0, 20000.0)));
  for (std::size_t i = 0; i < values.size(); ++i) {
    values[i] =
        std::lerp(low, high, static_cast<double>(i) / static_cast<double>(values.size() - 1));
  }
  return values;
}

void draw_profiles(const Orbit& orbit, Figure& figure) {
  constexpr std::size_t most_profiles = 6;
  std::vector<double> times;
  for (const Instant instant : orbit.instants) {
    if (times.empty() || times.back() != instant.t) times.push_back(instant.t);
  }
  figure.x.label = "x";
  figure.y.label = "u";
  const std::size_t stride = (times.size() + most_profiles - 1) / most_profiles;
  for (std::size_t i = 0; i < times.size(); i += stride) {
    Series profile{"t = " + format_exactly(times[i]), dense_span(orbit, &Instant::x)};
    for (const double x : profile.x) profile.y.push_back(orbit.motion.at({times[i], x}).front());
    figure.series.push_back(std::move(profile));
  }
}

}  // namespace

Figure orbit_figure(const Orbit& orbit) {
  const MotionSystem& system = *orbit.start.system;
  Figure figure{.id = "orbit",
                .title = system.title + ": " + std::string{orbit.motion.facts.regime},
                .caption = orbit.start.text()};
  if (system.is_wave()) {
    draw_profiles(orbit, figure);
    return figure;
  }

  const std::vector<double> times = dense_span(orbit, &Instant::t);
  std::map<std::string, std::vector<double>> columns;
  for (const double t : times) {
    const std::vector<double> row = orbit.motion.at({t});
    for (std::size_t j = 0; j < row.size(); ++j) columns[system.columns[j]].push_back(row[j]);
    if (system.variable != MotionSystem::Variable::polar_angle) continue;
    columns["x"].push_back(row.front() * std::cos(t));
    columns["y"].push_back(row.front() * std::sin(t));
  }
  if (columns.contains("x") && columns.contains("y")) {
    figure.x.label = "x";
    figure.y.label = "y";
    figure.z.label = columns.contains("z") ? "z" : "";
    figure.equal_scales = true;
    figure.series = {{"", columns["x"], columns["y"], SeriesStyle::line, columns["z"]}};
    return figure;
  }
  figure.x.label = system.time;
  for (const std::string& name : system.columns)
    figure.series.push_back({name, times, columns[name]});
  return figure;
}

}  // namespace ellcheck
