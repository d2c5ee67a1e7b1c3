#pragma once

#include <span>
#include <string>
#include <vector>

#include "checks/catalogue/function.hpp"

namespace ellcheck {

/// Bounds on an argument as it was given, or on one part of it.
struct Range {
  enum class Part { whole, real, imaginary };

  std::string argument;
  Part part = Part::whole;
  double low = 0;
  double high = 0;
};

/// The least ranges that hold the points. An argument that is NaN in some of them has none.
[[nodiscard]] std::vector<Range> ranges_around(const Function& function,
                                               std::span<const Point> points);

/// That every argument is in its range, in the words of a defect's condition.
[[nodiscard]] std::string condition_of(const std::vector<Range>& ranges);

}  // namespace ellcheck
