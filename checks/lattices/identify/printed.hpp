#pragma once

#include <complex>

#include "checks/catalogue/number.hpp"

namespace ellcheck {

/// Whether it was written without a point or an exponent, as "3" or "2i".
[[nodiscard]] bool is_whole(const WrittenNumber& number);

/// One unit in the last place printed, of each part. A part that was left out or written "0" takes
/// that of the other. Zero for a hexadecimal or infinite part.
[[nodiscard]] std::complex<double> last_place(const WrittenNumber& number);

}  // namespace ellcheck
