#pragma once

#include <vector>

#include "checks/functions/defects/area.hpp"

namespace ellcheck::defects {

/// Divides one function's faulty values into parts that each lie in a box with few accurate values.
/// It cuts too finely on purpose: parts are easier to join than to divide.
[[nodiscard]] std::vector<Locations> separate(Locations faulty, const Locations& accurate,
                                              const Quantities& quantities);

}  // namespace ellcheck::defects
