#pragma once

#include <string>

#include "checks/model/results.hpp"

// The output of `grade --system`. The results must have `trajectories`.
namespace ellcheck::reports {

/// Why the verdict is what it is: "within the tolerance of 1e-06".
[[nodiscard]] std::string trajectory_outcome(const Results& results);

[[nodiscard]] std::string trajectory_text(const Results& results);
/// One row for each run.
[[nodiscard]] std::string trajectory_csv(const Results& results);
[[nodiscard]] std::string trajectory_json(const Results& results);

}  // namespace ellcheck::reports
