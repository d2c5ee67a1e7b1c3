#pragma once

#include <string>

namespace ellcheck {

/// The nearest number with so many significant decimal digits.
[[nodiscard]] double to_digits(double x, int digits);

/// "0.25", "1e-4" or "6.7e9": as short as a bound can be written.
[[nodiscard]] std::string short_text(double x);

}  // namespace ellcheck
