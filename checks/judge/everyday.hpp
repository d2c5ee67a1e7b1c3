#pragma once

#include "checks/catalogue/point.hpp"

namespace ellcheck {

/// Whether a value counts towards the everyday grade: each argument, as it was given, is 0 or of a
/// size from 1e-6 to 1e6, and the true value is finite. `true_size` is NaN if there is none.
[[nodiscard]] bool is_everyday(const Point& point, double true_size);

}  // namespace ellcheck
