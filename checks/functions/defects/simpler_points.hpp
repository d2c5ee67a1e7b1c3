#pragma once

#include <vector>

#include "checks/catalogue/function.hpp"

namespace ellcheck::defects {

/// Points with fewer digits that may show the same fault. Some keep the point's place in the
/// period, so that a fault at u = K is tried at the K of a round parameter.
[[nodiscard]] std::vector<Point> simpler_points(const Function& function, const Point& point);

}  // namespace ellcheck::defects
