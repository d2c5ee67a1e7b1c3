#pragma once

#include <string>

#include "checks/tables/grade/grade.hpp"

namespace ellcheck::cli {

/// `verdict` is that on the whole file.
[[nodiscard]] std::string grade_as_text(const GradedFile& graded, Verdict verdict);
/// One line a column.
[[nodiscard]] std::string grade_as_csv(const GradedFile& graded);
[[nodiscard]] std::string grade_as_json(const GradedFile& graded, Verdict verdict);

/// Right digits to one decimal, rounded down so that they never flatter.
[[nodiscard]] double digits_shown(double digits);

}  // namespace ellcheck::cli
