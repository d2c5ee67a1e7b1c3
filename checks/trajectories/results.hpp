#pragma once

#include "checks/trajectories/grade.hpp"

namespace ellcheck::trajectory {

/// A cell for each quantity of each run, the notes as findings, the plots, and what was not judged.
[[nodiscard]] Results as_results(const GradedRuns& grade, const std::string& command);

}  // namespace ellcheck::trajectory
