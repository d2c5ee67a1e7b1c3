#pragma once

#include "checks/catalogue/number_type.hpp"

// Regions are declared for doubles. For a type with fewer bits, each size in them that stands for
// the precision or the range of doubles becomes the one that stands for the type's.

namespace ellcheck::regions {

/// For float: sizes from 2^-10 to 2^10 stay, 2^-53 and 2^53 become 2^-24 and 2^24, and the least
/// and greatest doubles become the least and greatest floats. Between those, the exponent is
/// interpolated. Nothing changes for a type that holds every double.
[[nodiscard]] double scaled_size(double size, const NumberType& type);

/// The same for an exponent of 2.
[[nodiscard]] double scaled_exponent(double exponent, const NumberType& type);

/// The same for a number in a grid, where a neighbour of 1 stays a neighbour of 1.
[[nodiscard]] double scaled_number(double x, const NumberType& type);

}  // namespace ellcheck::regions
