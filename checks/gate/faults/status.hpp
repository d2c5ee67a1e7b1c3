#pragma once

#include <vector>

#include "checks/gate/faults/compare.hpp"

namespace ellcheck {

/// Marks as new the defects that make a cell fail its baseline, and says why.
void blame_defects(const PlacedValues& values, const CellComparison& comparison,
                   std::vector<Defect>& defects);

/// Marks the others as known, if the baseline has judged their cells, and puts the new ones first.
void settle_statuses(Results& results);

}  // namespace ellcheck
