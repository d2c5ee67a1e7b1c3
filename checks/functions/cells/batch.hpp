#pragma once

#include <span>

#include "checks/functions/cells/function_tally.hpp"

namespace ellcheck {

/// Judges points for several subjects with the same arguments. The reference works once a point,
/// and a candidate is called once for all the functions that claim the same domain.
/// The first `repeats` points are asked twice in that call, and the findings say who varied.
std::vector<Finding> judge_batch(std::span<FunctionTally> tallies, std::span<const Point> points,
                                 std::size_t repeats = 0);

}  // namespace ellcheck
