#pragma once

#include <complex>
#include <optional>
#include <span>
#include <string>

#include "checks/catalogue/function.hpp"

namespace ellcheck {

/// What an implementation returned at a point.
struct GivenValue {
  Point point;
  std::complex<double> value;
  double tolerance = 0;  ///< The absolute rounding of a printed value; 0 for a double.
};

struct Diagnosis {
  std::string text;    ///< "the values fit if m is taken as the modulus k ..."
  std::string option;  ///< The one that allows for it, if there is one.
};

/// The usual mistake of a function's code that explains the values. Nothing if they are right,
/// merely inaccurate, or wrong in some other way. Pass ordinary points, right and wrong alike and
/// not just the worst; a few dozen are enough, and a longer sample is thinned evenly.
[[nodiscard]] std::optional<Diagnosis> diagnose(const Function& function,
                                                std::span<const GivenValue> sample);

/// For a derivative that was given as 0 at a point where that is wrong.
[[nodiscard]] std::string false_zero_note(const Function& derivative, const Point& point);

}  // namespace ellcheck
