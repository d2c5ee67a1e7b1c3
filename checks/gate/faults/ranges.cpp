#include "checks/gate/faults/ranges.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "checks/judge/place/place.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {

std::vector<Range> ranges_around(const Function& function, std::span<const Point> points) {
  std::vector<Range> ranges;
  const auto add = [&](std::size_t index, Range::Part part) {
    const ParameterForm form = points.front().form;
    Range range{std::string{function.argument_name(index, form)}, part, INFINITY, -INFINITY};
    for (const Point& point : points) {
      const double x =
          part == Range::Part::imaginary ? point.at(index).imag() : point.at(index).real();
      if (std::isnan(x) || function.argument_name(index, point.form) != range.argument) return;
      range.low = std::min(range.low, x);
      range.high = std::max(range.high, x);
    }
    ranges.push_back(range);
  };
  for (std::size_t i = 0; i < function.arguments.size(); ++i) {
    const bool complex =
        std::ranges::any_of(points, [i](const Point& point) { return point.is_complex(i); });
    add(i, complex ? Range::Part::real : Range::Part::whole);
    if (complex) add(i, Range::Part::imaginary);
  }
  return ranges;
}

std::string condition_of(const std::vector<Range>& ranges) {
  std::vector<std::string> terms;
  for (const auto& [argument, part, low, high] : ranges) {
    const std::string name =
        part == Range::Part::whole
            ? argument
            : fmt::format("{}({})", part == Range::Part::real ? "re" : "im", argument);
    if (low == high) {
      terms.push_back(name + " = " + format_exactly(low));
      continue;
    }
    if (low > -INFINITY) terms.push_back(name + " >= " + format_exactly(low));
    if (high < INFINITY) terms.push_back(name + " <= " + format_exactly(high));
  }
  return terms.empty() ? Place{}.condition() : join(terms, " and ");
}

}  // namespace ellcheck
