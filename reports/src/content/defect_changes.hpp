#pragma once

#include <string>

#include "checks/model/results.hpp"
#include "content/table.hpp"

// Two runs side by side, by the pairs in `Results::defect_changes`.
namespace ellcheck::reports {

/// "1 new defect, 2 fixed, 12 the same". Empty if neither run has one.
[[nodiscard]] std::string defect_change_counts(const Results& results);

[[nodiscard]] Table defect_change_table(const Results& earlier, const Results& results);

/// For a terminal: the grades and the defects that differ.
[[nodiscard]] std::string defect_change_text(const Results& earlier, const Results& results);

/// The functions whose everyday or overall grade differs.
[[nodiscard]] Table grade_change_table(const Results& earlier, const Results& results);

}  // namespace ellcheck::reports
