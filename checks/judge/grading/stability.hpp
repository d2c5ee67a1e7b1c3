#pragma once

#include <reference/value.hpp>

#include "checks/judge/grading/neighbourhood.hpp"

namespace ellcheck {

/// A value that is to be compared with the true values of one function over a neighbourhood.
struct ValueToGrade {
  Neighbourhood& around;
  std::size_t function;
  const reference::Complex& value;
  const reference::Value& truth;  ///< At the given input.
};

/// The error over the greatest error that a stable value may have: at most 1 exactly if the value
/// is stable. The work stops once that is shown, so a figure below 1 is only an upper bound.
[[nodiscard]] double instability_of_real(const ValueToGrade& to_grade);
[[nodiscard]] double instability_of_complex(const ValueToGrade& to_grade);

/// The sum, over the arguments, of the most that the step of each changes the function.
[[nodiscard]] reference::Real spread_of(Neighbourhood& around, std::size_t function,
                                        const reference::Complex& centre);

}  // namespace ellcheck
