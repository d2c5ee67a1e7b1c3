#pragma once

#include "checks/candidates/plan.hpp"

namespace ellcheck {

/// One job for each region of each group of functions, and one for the request's kept cases.
[[nodiscard]] Jobs function_jobs(const RunRequest& request);

}  // namespace ellcheck
