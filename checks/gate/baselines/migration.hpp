#pragma once

#include <cstdint>
#include <vector>

#include "checks/gate/baselines/baseline.hpp"
#include "checks/gate/baselines/baseline_line.hpp"

// What formats 1 and 2 said, in the terms of today's.
namespace ellcheck {

/// Reads any words such as "m[0.19,0.31]=3e5". A value was known if each argument lay in one of its
/// ranges, so there is a fault for each way to choose them.
[[nodiscard]] std::vector<KnownFault> read_ranges_of_format_2(BaselineLine& line);

void migrate(Baseline& baseline, std::uint64_t format);

}  // namespace ellcheck
