#pragma once

#include <optional>

#include "checks/input/table/inputs.hpp"
#include "checks/model/grade.hpp"
#include "checks/tables/grade/printing.hpp"

namespace ellcheck {

/// Which inputs stand for any number that prints so.
enum class RoundedInputs {
  none,
  all,
  /// Columns such as 0.1, 0.2, 0.3 are taken as exact. Those would excuse nearly any error, so this
  /// is the test before --inputs rounded is suggested.
  long_ones,
};

/// What the digits of a table mean, and how right they must be.
struct TableRules {
  InputRules inputs;
  RoundedInputs rounded = RoundedInputs::none;
  PrintedAs printed = PrintedAs::rounded;
  /// Without any of these three, a column is held to what its digits claim.
  std::optional<double> max_ulp;
  std::optional<int> digits;  ///< The error must be below one unit of this significant digit.
  std::optional<Grade> require;
};

}  // namespace ellcheck
