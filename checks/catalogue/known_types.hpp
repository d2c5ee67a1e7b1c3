#pragma once

#include <cfloat>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "checks/catalogue/number_type.hpp"
#include "checks/catalogue/point.hpp"

// The types that --type names, and how their numbers are rounded, written and read (docs/types.md).
// An input is always a double. For a type with fewer bits, it is also a number of that type.

namespace ellcheck {

inline constexpr NumberType float_type{FLT_MANT_DIG, FLT_MIN_EXP - FLT_MANT_DIG, FLT_MAX_EXP};
inline constexpr NumberType long_double_type{LDBL_MANT_DIG, LDBL_MIN_EXP - LDBL_MANT_DIG,
                                             LDBL_MAX_EXP};
inline constexpr NumberType float128_type{113, -16494, 16384};  // IEEE 754's binary128

/// "float", "double", "long-double", "float128" or a count of bits. Throws InputError.
[[nodiscard]] NumberType type_named(std::string_view name);
[[nodiscard]] std::string name_of(const NumberType& type);
/// " --type float" for a command line; empty for double.
[[nodiscard]] std::string type_option(const NumberType& type);
/// The shell words that tell a program the type, in ELLCHECK_TYPE; empty for double.
[[nodiscard]] std::string type_setting(const NumberType& type);

/// Whether some doubles have too many bits for the type.
[[nodiscard]] constexpr bool is_narrow(const NumberType& type) {
  return type.precision < DBL_MANT_DIG;
}
/// Whether a double holds every number of the type.
[[nodiscard]] constexpr bool fits_double(const NumberType& type) {
  return type.precision <= DBL_MANT_DIG && type.overflow_exponent <= DBL_MAX_EXP;
}

/// The nearest input of the type. A finite number stays finite.
[[nodiscard]] double nearest_input(double x, const NumberType& type);
/// The point with each argument rounded in that way.
[[nodiscard]] Point in_its_type(Point point);
/// The input that lies `steps` inputs of the type above the one nearest to `x`.
[[nodiscard]] double step_in(const NumberType& type, double x, std::int64_t steps);

/// The decimal digits that tell any two numbers of the type apart: 9 for float, 17 for double.
[[nodiscard]] int digits_of(const NumberType& type);
/// A decimal that reads back as exactly this input, in the type and as a double.
[[nodiscard]] std::string input_text(double x, const NumberType& type);
/// A finite number in C's hexadecimal notation, which is exact.
[[nodiscard]] std::string hexadecimal_text(const reference::Real& x);
/// The number of the type nearest to C's or MPFR's notation; nothing for other text.
[[nodiscard]] std::optional<reference::Real> read_in_type(const std::string& text,
                                                          const NumberType& type);

}  // namespace ellcheck
