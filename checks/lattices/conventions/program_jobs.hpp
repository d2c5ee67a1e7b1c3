#pragma once

#include "checks/candidates/plan.hpp"

namespace ellcheck {

/// One job for each program that is asked for roots, half-periods or eta values. It names the
/// program's convention and makes its case x convention tables, of which that column is gated.
[[nodiscard]] Jobs program_convention_jobs(const Plan& plan);

}  // namespace ellcheck
