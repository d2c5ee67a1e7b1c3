#pragma once

#include <complex>
#include <optional>
#include <span>
#include <string>

#include "checks/catalogue/function.hpp"

namespace ellcheck {

/// What an implementation returned at a point.
struct Observation {
  Point point;
  std::complex<double> value;
  double tolerance = 0;  ///< The absolute rounding of a printed value; 0 for a double.
};

/// The usual mistake that explains the values, as a sentence: "the values fit if m is taken as the
/// modulus k ...". Nothing if they are right, merely inaccurate, or wrong in some other way.
/// Pass ordinary points, right and wrong alike and not just the worst; a few dozen are enough, and
/// a longer sample is thinned evenly. Costs a few hundred evaluations of the reference at most.
[[nodiscard]] std::optional<std::string> diagnose(const Function& function,
                                                  std::span<const Observation> sample);

}  // namespace ellcheck
