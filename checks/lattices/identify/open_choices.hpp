#pragma once

#include <vector>

#include "checks/lattices/identify/shapes.hpp"

namespace ellcheck::identification {

/// The other labellings that a convention's source may print on this stretch: where it leaves a
/// choice, where rounding makes it, or where the evidence on it conflicts (docs/conventions.md).
[[nodiscard]] std::vector<Pattern> open_choices(const Stretch& stretch,
                                                elliptic::Convention convention);

}  // namespace ellcheck::identification
