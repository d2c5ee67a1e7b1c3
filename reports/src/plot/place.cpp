#include "plot/place.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include <fmt/format.h>

#include "checks/support/text.hpp"
#include "text/escape.hpp"

namespace ellcheck::reports {
namespace {

/// Gives each of the sample's values and the condition's bounds the same room, in their order. So a
/// narrow place is as plain to see as one that spans a hundred decades.
class RankScale {
 public:
  explicit RankScale(const PlaceAxis& axis) : values_{axis.faulty} {
    values_.insert(values_.end(), axis.sound.begin(), axis.sound.end());
    for (const double bound : {axis.low, axis.high}) {
      if (std::isfinite(bound)) bounds_.push_back(bound);
    }
    values_.insert(values_.end(), bounds_.begin(), bounds_.end());
    std::erase_if(values_, [](double value) { return std::isnan(value); });
    std::sort(values_.begin(), values_.end());
  }

  /// The share of the axis that equal values have, as its two ends.
  [[nodiscard]] std::pair<double, double> span(double value) const {
    const auto [first, last] = std::equal_range(values_.begin(), values_.end(), value);
    const auto share = [&](auto at) {
      return static_cast<double>(at - values_.begin()) / static_cast<double>(values_.size());
    };
    return {share(first), share(last)};
  }

  [[nodiscard]] double at(double value) const {
    const auto [low, high] = span(value);
    return std::isnan(value) ? NAN : std::round(500 * (low + high)) / 1000;
  }

  /// At the bounds, and where there is room between them.
  [[nodiscard]] std::string ticks(char axis, double least_gap) const {
    std::vector<double> marked;
    const auto mark = [&](double value) {
      if (std::none_of(marked.begin(), marked.end(),
                       [&](double other) { return std::abs(at(other) - at(value)) < least_gap; }))
        marked.push_back(value);
    };
    for (const double bound : bounds_) mark(bound);
    for (const std::size_t twentieth : {1, 19, 10, 5, 15, 7, 13}) {
      if (!values_.empty()) mark(values_[twentieth * values_.size() / 20]);
    }
    std::vector<std::string> ticks;
    ticks.reserve(marked.size());
    for (const double value : marked)
      ticks.push_back(fmt::format("{} {}", gnuplot_string(label(value, marked)), at(value)));
    return fmt::format("set {}tics ({}) noenhanced\n", axis, join(ticks, ", "));
  }

 private:
  /// With the digits that tell it from the other ticks.
  [[nodiscard]] std::string label(double value, const std::vector<double>& marked) const {
    if (!std::isfinite(value)) return format_exactly(value);
    double gap = std::ranges::count(bounds_, value) > 0 ? 0 : INFINITY;  // a bound is shown exactly
    for (const double other : marked) {
      if (other != value) gap = std::min(gap, std::abs(other - value));
    }
    for (int digits = 2; digits < 17; ++digits) {
      std::string text = fmt::format("{:.{}g}", value, digits);
      if (std::abs(std::strtod(text.c_str(), nullptr) - value) <= gap / 10) return text;
    }
    return format_exactly(value);
  }

  std::vector<double> values_;
  std::vector<double> bounds_;
};

/// With one quantity, the points are spread at heights that mean nothing, so that they can be seen.
void add_points(const std::vector<PlaceAxis>& axes, const std::vector<RankScale>& scales,
                bool faulty, Series& inside, Series& outside) {
  const auto values = faulty ? &PlaceAxis::faulty : &PlaceAxis::sound;
  for (std::size_t i = 0; i < std::min((axes.front().*values).size(), (axes.back().*values).size());
       ++i) {
    const auto holds = [&](const PlaceAxis& axis) {
      return axis.low <= (axis.*values)[i] && (axis.*values)[i] <= axis.high;
    };
    Series& series = holds(axes.front()) && holds(axes.back()) ? inside : outside;
    series.x.push_back(scales.front().at((axes.front().*values)[i]));
    series.y.push_back(axes.size() > 1
                           ? scales.back().at((axes.back().*values)[i])
                           : (faulty ? 0.55 : 0.1) +
                                 0.35 * std::fmod(static_cast<double>(i) * std::numbers::phi, 1.0));
  }
}

}  // namespace

std::optional<PlacePlot> place_plot(const Defect& defect, std::size_t number) {
  const std::vector<PlaceAxis>& axes = defect.picture;
  if (axes.empty() || axes.front().faulty.empty()) return {};
  const bool is_plane = axes.size() > 1;
  const std::vector<RankScale> scales{axes.begin(), axes.end()};
  const auto ends = [](const PlaceAxis& axis, const RankScale& scale) {
    return std::pair{scale.span(axis.low).first, scale.span(axis.high).second};
  };
  const auto [left, right] = ends(axes.front(), scales.front());
  const auto [bottom, top] = is_plane ? ends(axes.back(), scales.back()) : std::pair{0.0, 1.0};
  const Series box{.label = "its place",
                   .x = {left, right, right, left},
                   .y = {bottom, bottom, top, top},
                   .style = SeriesStyle::area,
                   .colour = 4};
  Series sound{.label = "sound", .style = SeriesStyle::points, .colour = 0};
  Series faulty{.label = "faulty", .style = SeriesStyle::points, .colour = 1};
  Series other{.label = "faulty elsewhere", .style = SeriesStyle::points, .colour = 3};
  add_points(axes, scales, false, sound, sound);
  add_points(axes, scales, true, faulty, other);
  return PlacePlot{
      {.id = fmt::format("defect-{}", number),
       .title = fmt::format("Defect {}: {}", number,
                            defect.functions.empty() ? "" : defect.functions.front()),
       .caption =
           "Points in and around the place. The axes keep the order of the values, not "
           "their distances. Faulty points elsewhere belong to other defects, or to its fringe.",
       .group = FigureGroup::errors,
       .x = {.label = axes.front().quantity, .min = -0.02, .max = 1.02},
       .y = {.label = is_plane ? axes.back().quantity : "",
             .min = -0.03,
             .max = 1.03,
             .numbered = is_plane},
       .series = {box, sound, other, faulty}},
      fmt::format(
          "set terminal svg size 460,{} dynamic enhanced font 'sans-serif,12' background 'white'\n",
          is_plane ? 340 : 220) +
          scales.front().ticks('x', 0.22) + (is_plane ? scales.back().ticks('y', 0.12) : "")};
}

}  // namespace ellcheck::reports
