#pragma once

// What the regions of Legendre's integrals and of the inverse Jacobi functions share.

#include <vector>

#include "checks/catalogue/regions/values.hpp"

namespace ellcheck::regions {

/// The parameter that is drawn already, rounded.
[[nodiscard]] double current_m(Draw& draw);
/// The greatest |sin phi| at which the integrals are real.
[[nodiscard]] double greatest_sine(Draw& draw);

/// From the least double to 0.1.
[[nodiscard]] Values tiny_magnitudes();
[[nodiscard]] Values just_below_one();
/// Shares of an interval that ends at 1: ordinary ones, and ones that crowd its end.
[[nodiscard]] Values up_to_the_end();
[[nodiscard]] std::vector<double> round_m();
[[nodiscard]] Fill m_above_one();

/// Every kind of parameter up to 1 with the same arguments, and then the `others`.
[[nodiscard]] std::vector<Region> over_parameters(const Fill& arguments,
                                                  const std::vector<Region>& others);

}  // namespace ellcheck::regions
