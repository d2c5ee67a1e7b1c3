#pragma once

#include "checks/model/results.hpp"
#include "checks/run/runner.hpp"

namespace ellcheck {

/// Runs every suite that applies to the plan's candidates, on all cores.
[[nodiscard]] Results run_checks(const RunRequest& request, const Progress& progress = {});

/// Runs the request's share of the given jobs, on all cores.
[[nodiscard]] Results run_jobs(const RunRequest& request, const Jobs& jobs,
                               const Progress& progress = {});

}  // namespace ellcheck
