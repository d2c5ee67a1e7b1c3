#pragma once

#include <string>
#include <vector>

#include "checks/functions/defects/grouping.hpp"

namespace ellcheck::defects {

/// "|phi| above 6.7e9 and m below 0". Each bound is a round number at or just beyond the
/// first accurate value, so the words hold for every value of the group.
[[nodiscard]] std::string where_of(const Group& group, const Locations& accurate,
                                   const Quantities& quantities);

/// A few conditions that rule out all of a function's faults, and leave the most of its accurate
/// values. Empty if no simple ones leave much.
[[nodiscard]] std::string clean_domain_of(const std::vector<Group>& faults,
                                          const Locations& accurate, const Quantities& quantities);

}  // namespace ellcheck::defects
