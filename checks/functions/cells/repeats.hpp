#pragma once

#include <vector>

#include "checks/functions/cells/function_tally.hpp"

namespace ellcheck {

/// What a subject replied when it was asked twice for one point.
struct RepeatedPoint {
  const Subject& subject;
  const Point& point;
  const Reply& first;
  const Reply& second;
};

/// The first reply, unless the second is the worse one by more than rounding. If they differ at
/// all, a finding is added.
[[nodiscard]] const Reply& reply_that_counts(const RepeatedPoint& repeated,
                                             const reference::Value& truth,
                                             std::vector<Finding>& findings);

}  // namespace ellcheck
