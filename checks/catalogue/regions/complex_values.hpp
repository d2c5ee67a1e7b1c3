#pragma once

// The vocabulary of values.hpp, for any argument that is complex.

#include <complex>
#include <functional>
#include <vector>

#include "checks/catalogue/regions/values.hpp"

namespace ellcheck::regions {

using ComplexValues = std::function<std::complex<double>(Draw&)>;

[[nodiscard]] ComplexValues with_parts(Values real, Values imaginary);
[[nodiscard]] ComplexValues constant(double real, double imaginary = 0);
/// Both parts in [-size, size].
[[nodiscard]] ComplexValues in_square(double size);
/// A complex argument that is drawn already.
[[nodiscard]] ComplexValues complex_argument(std::size_t index);
[[nodiscard]] ComplexValues either_of(std::vector<ComplexValues> choices);
[[nodiscard]] ComplexValues complex_sum(ComplexValues first, ComplexValues second);
[[nodiscard]] ComplexValues complex_product(ComplexValues first, ComplexValues second);
[[nodiscard]] ComplexValues scaled(Values factor, ComplexValues values);

/// The arguments from `first` on. They are drawn from the last to the first.
[[nodiscard]] Fill complex_arguments(std::size_t first, std::vector<ComplexValues> values);

}  // namespace ellcheck::regions
