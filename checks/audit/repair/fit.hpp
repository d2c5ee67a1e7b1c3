#pragma once

#include <optional>
#include <string_view>

#include "checks/formula/evaluation/calculator.hpp"
#include "checks/formula/language/problem.hpp"

namespace ellcheck::audit {

/// Stands in a formula for the number to be fitted. No formula is likely to have it already.
inline constexpr std::string_view fitted_mark = "790027";

/// The real number that makes the equations of a native problem true, if it takes the place of the
/// mark. The problem fixes every variable. The search starts near `guess`, and may throw OutOfWork.
[[nodiscard]] std::optional<Real> fitted_number(Problem point, double guess, Bits precision,
                                                Calculator& calculator);

}  // namespace ellcheck::audit
