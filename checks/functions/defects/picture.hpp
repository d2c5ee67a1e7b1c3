#pragma once

#include <vector>

#include "checks/functions/defects/evidence.hpp"
#include "checks/model/grade.hpp"

namespace ellcheck::defects {

/// Some values in and around a box, along the two quantities that show it best.
[[nodiscard]] std::vector<PlaceAxis> picture_of(const Evidence& evidence, const Box& box);

}  // namespace ellcheck::defects
