#pragma once

#include "checks/trajectories/grade.hpp"

// A grade in words, for the terminal and for the findings of a report.
namespace ellcheck::trajectory {

/// The weightiest first. Each has a label and one line of text.
[[nodiscard]] std::vector<Detail> notes_on(const Run& run, std::optional<double> tolerance);

/// Empty for a single run.
[[nodiscard]] std::string note_on_order(const Order& order);

/// "1001 rows of pendulum from t = 0 to 20, step 0.02"
[[nodiscard]] std::string outline_of(const Run& run);

/// Why a run that has a tolerance is undecided; else empty.
[[nodiscard]] std::string doubt_about(const Run& run);

}  // namespace ellcheck::trajectory
