#pragma once

#include <vector>

#include "checks/catalogue/conventions/convention.hpp"

namespace ellcheck::identification {

/// The other labellings that a convention's source may print on such a lattice: where it leaves a
/// choice, where rounding makes it, or where the evidence on it conflicts.
[[nodiscard]] std::vector<LabelRule> open_choices(const LatticeKind& kind,
                                                  const Convention& convention);

}  // namespace ellcheck::identification
