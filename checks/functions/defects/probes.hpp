#pragma once

#include <vector>

#include "checks/catalogue/function.hpp"

namespace ellcheck::defects {

/// Points with fewer digits that may show the same fault. Some keep the point's place in the
/// period, so that a fault at u = K is tried at the K of a round parameter.
[[nodiscard]] std::vector<Point> simpler_points(const Function& function, const Point& point);

enum class Towards { zero, infinity };

/// The point with one argument moved on to the next round numbers, from three digits to powers of
/// ten. They narrow in on the end of a fault.
[[nodiscard]] std::vector<Point> points_beyond(const Point& point, std::size_t argument,
                                               Towards towards);

}  // namespace ellcheck::defects
