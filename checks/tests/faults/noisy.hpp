#pragma once

#include <cstdint>
#include <vector>

#include "checks/candidates/candidate.hpp"
#include "faults.hpp"

namespace ellcheck::testing {

/// Our library at inputs that are a few ulps off, with a few more ulps of noise in each value, and
/// with some faults on top. Without faults it is stable, and far from faithful.
[[nodiscard]] CandidatePtr noisy_library(std::uint64_t seed, std::vector<Fault> faults = {});

}  // namespace ellcheck::testing
