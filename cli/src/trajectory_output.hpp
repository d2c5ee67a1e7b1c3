#pragma once

#include <string>

#include "checks/trajectories/grade.hpp"

namespace ellcheck::cli {

[[nodiscard]] std::string trajectory_as_text(const trajectory::GradedRuns& grade, Verdict verdict);
/// One row for each run.
[[nodiscard]] std::string trajectory_as_csv(const trajectory::GradedRuns& grade);
[[nodiscard]] std::string trajectory_as_json(const trajectory::GradedRuns& grade, Verdict verdict);

}  // namespace ellcheck::cli
