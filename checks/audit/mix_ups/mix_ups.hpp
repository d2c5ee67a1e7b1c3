#pragma once

#include "checks/candidates/plan.hpp"

namespace ellcheck {

/// For a report: what each formula of mix-ups.toml gives with every convention's numbers, and how
/// it reads in that convention. One job a formula.
[[nodiscard]] Jobs mix_up_jobs(const Plan& plan);

}  // namespace ellcheck
