#pragma once

#include "checks/functions/defects/samples.hpp"

namespace ellcheck::defects {

/// The decimal digits that an inaccurate value has lost beyond what conditioning explains.
[[nodiscard]] double digits_lost(const Sample& sample);

[[nodiscard]] bool has_lost_all_digits(const Sample& sample);

/// How far a point is from everyday use, in powers of ten: 0 for u = 1 and m = 0.5, and 9 for
/// u = 1e9 or m = 1 - 1e-9.
[[nodiscard]] double remoteness(const Function& function, const Point& point);

/// Ranks faults. A wrong number does more harm than a NaN, which the caller can see, and an
/// everyday input more than a remote one.
[[nodiscard]] double harm_of(const Function& function, const Sample& sample);

}  // namespace ellcheck::defects
