#pragma once

#include <vector>

#include "checks/gate/faults/placed_values.hpp"
#include "checks/model/mark.hpp"

namespace ellcheck {

/// The places in which a baseline is to know a cell's unsound values: those of the run's defects,
/// and ranges for any clear fault outside them.
[[nodiscard]] std::vector<KnownFault> faults_to_record(const PlacedValues& values,
                                                       const std::vector<Defect>& defects);

}  // namespace ellcheck
