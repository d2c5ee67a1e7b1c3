#include "checks/judge/span_tally.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numeric>

#include "checks/model/mark.hpp"

namespace ellcheck {
namespace {

constexpr std::size_t points_for_edges = 2048;
constexpr std::size_t most_slices = 128;
constexpr std::size_t most_spans = 4;      // for each argument, to keep a baseline's lines short
constexpr std::size_t most_examples = 12;  // of the worst values, for each argument

/// The slices from `first` to `last`, and the one with the worst value.
struct SliceRange {
  std::size_t first = 0;
  std::size_t last = 0;
  std::size_t worst = 0;
  double height = 0;  ///< The bits lost by the worst value.

  [[nodiscard]] double area() const { return static_cast<double>(last - first + 1) * height; }
  [[nodiscard]] SliceRange joined(const SliceRange& next) const {
    return {first, next.last, next.height > height ? next.worst : worst,
            std::max(height, next.height)};
  }
};

/// Joins the neighbours that excuse the least by it, until at most `most` are left, and for as
/// long as that excuses next to nothing.
void join_ranges(std::vector<SliceRange>& ranges, std::size_t most) {
  constexpr double negligible_area = 16;
  while (ranges.size() > 1) {
    const auto gain = [&](std::size_t i) {
      const SliceRange& left = ranges[i];
      const SliceRange& right = ranges[i + 1];
      // Each reaches one slice into the gap in any case.
      const auto shared =
          static_cast<double>(std::min<std::size_t>(right.first - left.last - 1, 2));
      return left.joined(right).area() - left.area() - right.area() -
             shared * std::min(left.height, right.height);
    };
    std::size_t best = 0;
    double least = gain(0);
    for (std::size_t i = 1; i + 1 < ranges.size() && least > 0; ++i) {
      if (const double area = gain(i); area < least) {
        least = area;
        best = i;
      }
    }
    if (ranges.size() <= most && least > negligible_area) return;
    ranges[best] = ranges[best].joined(ranges[best + 1]);
    ranges.erase(ranges.begin() + static_cast<std::ptrdiff_t>(best) + 1);
  }
}

/// The number with the fewest digits strictly between two others, or else `high`.
double short_number_between(double low, double high) {
  const double middle = std::midpoint(low, high);
  for (int decimals = 0; decimals < 17; ++decimals) {
    double value = 0;
    const std::string text = fmt::format("{:.{}e}", middle, decimals);
    const bool read =
        std::from_chars(text.data(), text.data() + text.size(), value).ec == std::errc{};
    if (read && low < value && value < high) return value;
  }
  return high;
}

}  // namespace

double SpanTally::Axis::of(const Point& point) const {
  return imaginary ? point.at(argument).imag() : point.at(argument).real();
}

void SpanTally::Axis::add(const Value& value) {
  const double x = of(value.point);
  if (std::isnan(x)) return;
  Slice& slice = slices[std::lower_bound(edges.begin(), edges.end(), x) - edges.begin()];
  if (!slice.worst || value.instability > slice.worst->instability) slice.worst = value;
  if (value.instability <= clear_instability) return;
  if (!slice.lowest || x < of(slice.lowest->point)) slice.lowest = value;
  if (!slice.highest || x > of(slice.highest->point)) slice.highest = value;
}

void SpanTally::add(const Point& point, double instability) {
  if (first_points_.size() < points_for_edges) first_points_.push_back(point);
  if (instability > 1) waiting_.push_back({point, instability});
  if (waiting_.size() < points_for_edges) return;
  axes_ = axes_with_waiting_values();
  waiting_.clear();
}

std::vector<SpanTally::Axis> SpanTally::axes_with_waiting_values() const {
  std::vector<Axis> axes = axes_;
  if (waiting_.empty()) return axes;
  const Point& first = first_points_.front();
  for (std::size_t i = 0; axes_.empty() && i < function_->arguments.size(); ++i) {
    const std::string name{function_->argument_name(i, first.form)};
    axes.push_back({name, i});
    if (first.is_complex(i)) axes.push_back({name + "_im", i, true});
  }
  for (Axis& axis : axes) {
    if (axis.slices.empty()) {
      std::vector<double> values;
      for (const Point& point : first_points_) {
        if (std::isfinite(axis.of(point))) values.push_back(axis.of(point));
      }
      std::sort(values.begin(), values.end());
      values.erase(std::unique(values.begin(), values.end()), values.end());
      const std::size_t count = std::min(values.size(), most_slices);
      for (std::size_t i = 1; i < count; ++i)
        axis.edges.push_back(values[i * values.size() / count - 1]);
      axis.slices.resize(axis.edges.size() + 1);
    }
    for (const Value& value : waiting_) axis.add(value);
  }
  return axes;
}

void SpanTally::add_spans(const Axis& axis, std::vector<UnsoundSpan>& spans) const {
  constexpr double bits_of_no_value = 64;
  std::vector<SliceRange> ranges;
  for (std::size_t i = 0; i < axis.slices.size(); ++i) {
    if (const auto& worst = axis.slices[i].worst) {
      ranges.push_back({i, i, i, std::min(std::log2(16 * worst->instability), bits_of_no_value)});
    }
  }
  join_ranges(ranges, most_examples);
  const std::vector<SliceRange> fine = ranges;
  join_ranges(ranges, most_spans);

  const std::vector<double>& edges = axis.edges;
  for (const auto& [first, last, worst, height] : ranges) {
    UnsoundSpan span{axis.name, -INFINITY, INFINITY};
    if (first >= 2) span.low = short_number_between(edges[first - 2], edges[first - 1]);
    if (last + 2 < edges.size()) span.high = short_number_between(edges[last + 1], edges[last + 2]);
    const auto add_example = [&](const std::optional<Value>& value) {
      if (!value) return;
      const UnsoundValue example{axis.of(value->point), value->instability,
                                 describe(*function_, value->point)};
      const auto same = [&](const UnsoundValue& other) { return other.input == example.input; };
      if (std::none_of(span.examples.begin(), span.examples.end(), same)) {
        span.examples.push_back(example);
      }
    };
    std::optional<Value> lowest;
    std::optional<Value> highest;
    for (std::size_t i = first; i <= last; ++i) {
      const Slice& slice = axis.slices[i];
      if (slice.worst) span.instability = std::max(span.instability, slice.worst->instability);
      if (!lowest) lowest = slice.lowest;
      if (slice.highest) highest = slice.highest;
    }
    for (const SliceRange& part : fine) {
      if (first <= part.worst && part.worst <= last) add_example(axis.slices[part.worst].worst);
    }
    add_example(lowest);
    add_example(highest);
    spans.push_back(std::move(span));
  }
}

std::vector<UnsoundSpan> SpanTally::finish() const {
  std::vector<UnsoundSpan> spans;
  for (const Axis& axis : axes_with_waiting_values()) add_spans(axis, spans);
  return spans;
}

}  // namespace ellcheck
