#pragma once

#include "checks/candidates/plan.hpp"

namespace ellcheck {

/// For a report: each convention's rules, and one lattice of each kind in all of them.
[[nodiscard]] Jobs convention_guide_jobs(const Plan& plan);

}  // namespace ellcheck
