#pragma once

#include <vector>

#include "checks/model/figure.hpp"

namespace ellcheck::reports {

struct Range {
  double low = 0;
  double high = 0;
};

/// Whether the axis has a place for this value.
[[nodiscard]] bool is_drawable(double value, const Axis& axis);

/// The axis's own limits, or else those of the data with a share `margin` to spare at each end.
/// It is never empty, since gnuplot refuses to draw constant or missing data on its own.
[[nodiscard]] Range axis_range(const Figure& figure, const Axis& axis,
                               std::vector<double> Series::*values, double margin);

}  // namespace ellcheck::reports
