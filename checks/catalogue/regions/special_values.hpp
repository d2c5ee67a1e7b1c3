#pragma once

#include <vector>

#include "checks/catalogue/regions/region.hpp"

namespace ellcheck::regions {

/// The kinds of value that one coordinate of a point takes: each special value, its two sides, and
/// the stretches between and beyond them. A coordinate is a real argument, one part of a complex
/// argument, or a lattice.
using Kinds = std::vector<Fill>;

/// In the order in which they must be drawn. The first is the setting: a parameter or a lattice.
[[nodiscard]] std::vector<Kinds> coordinates_of(const Function& function, bool complex);

}  // namespace ellcheck::regions
