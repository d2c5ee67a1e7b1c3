#pragma once

#include <string>
#include <vector>

#include "checks/candidates/plan.hpp"

namespace ellcheck {

/// The error plots and the gallery. There are none unless the plan is for a report.
[[nodiscard]] Jobs figure_jobs(const Plan& plan);

/// The error plots of the named functions; without names, those of a few telling ones.
[[nodiscard]] Jobs error_figure_jobs(const Plan& plan, const std::vector<std::string>& only);

}  // namespace ellcheck
