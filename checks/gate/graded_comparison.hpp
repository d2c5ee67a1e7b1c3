#pragma once

#include "checks/gate/baselines/mark.hpp"
#include "checks/gate/comparison.hpp"
#include "checks/model/cell.hpp"

// How a cell is held to a graded mark. A rebuild draws every rounding error anew, so only what
// chance cannot explain counts. docs/baselines.md states the rules and their limits.
namespace ellcheck {

/// The cell has grades, and the mark is graded.
[[nodiscard]] Regression graded_regression(const Cell& cell, const Mark& before, Grade required);

/// Whether `now` is worth recording. A lucky run is not, since the next one would fail against it.
[[nodiscard]] bool is_clearly_better(const Mark& now, const Mark& before);

}  // namespace ellcheck
