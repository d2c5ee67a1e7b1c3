#pragma once

#include <optional>

#include "checks/model/results.hpp"

namespace ellcheck {

/// Gives each graded cell the verdict that its candidate's required grade calls for, or else its
/// budget. Under a requirement, what ellcheck derived from a candidate is not applicable. Throws
/// InputError if a grade is required of results that have no grades.
void apply_requirements(Results& results);

/// The check of a cell before any baseline is consulted.
[[nodiscard]] GateCheck check_of(const Cell& cell, const std::optional<Grade>& required);

}  // namespace ellcheck
