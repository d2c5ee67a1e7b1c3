#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "checks/candidates/plan.hpp"
#include "checks/model/results.hpp"

namespace ellcheck {

/// Runs the shard's share of the jobs, on all cores, and gives what each of them produced.
[[nodiscard]] std::vector<Results> run_share(const Jobs& jobs, Shard shard,
                                             const Progress& progress);

/// What results record of the request and of this build.
[[nodiscard]] Provenance provenance_of(const RunRequest& request);

}  // namespace ellcheck
