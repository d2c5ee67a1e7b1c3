#pragma once

#include <optional>

#include "checks/catalogue/regions/region.hpp"

namespace ellcheck::regions {

/// The region in which each special value of each argument meets each of every other argument.
/// Code that has a branch for one special value seldom tests it at the others. Nothing for a group
/// with one real argument.
[[nodiscard]] std::optional<Region> crossed_region(const Group& group);

}  // namespace ellcheck::regions
