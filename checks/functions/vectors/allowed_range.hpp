#pragma once

#include <optional>
#include <reference/complex.hpp>

#include "checks/catalogue/function.hpp"
#include "checks/model/grade.hpp"

namespace ellcheck {

/// The values that earn a grade at one input. All are numbers of the input's type.
struct AllowedRange {
  reference::Complex nearest;  ///< NaN, like the ends, where no number is right.
  reference::Complex low;      ///< For a complex value, the corners of a box around all of them.
  reference::Complex high;
};

/// For a real value, the ends are found by asking the grader itself. Nothing if no single range
/// holds the allowed values, as at a pole, where either sign is right.
[[nodiscard]] std::optional<AllowedRange> allowed_range(const Function& function,
                                                        const Point& point, Grade grade);

}  // namespace ellcheck
