#pragma once

#include <string>

namespace ellcheck::defects {

/// The nearest number with so many significant decimal digits.
[[nodiscard]] double to_digits(double x, int digits);

/// The first such number that is strictly above `x` for direction 1, or below it for -1. Digits of
/// 0 give a power of ten. `x` is finite and not zero.
[[nodiscard]] double next_with_digits(double x, int digits, int direction);

/// "0.25", "1e-4" or "6.7e9": as short as a bound can be written.
[[nodiscard]] std::string short_text(double x);

}  // namespace ellcheck::defects
