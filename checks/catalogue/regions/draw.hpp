#pragma once

#include <complex>
#include <optional>

#include "checks/catalogue/function.hpp"
#include "checks/catalogue/regions/landmarks.hpp"
#include "checks/support/random.hpp"

namespace ellcheck::regions {

/// A point in the making.
struct Draw {
  const Function& function;  ///< Any of the group's; they have the same arguments.
  Random random;
  Point point;
  /// A costly find, such as a zero, which the points of one setting share.
  std::optional<std::complex<double>> anchor;
  std::optional<Landmarks> known_landmarks;
  std::optional<double> phase;  ///< Of the sequence behind evenly().
  std::size_t index = 0;        ///< Of the point in its region.

  [[nodiscard]] double& last_argument() {
    return point.arguments.at(function.arguments.size() - 1);
  }
  /// Those of the current setting.
  [[nodiscard]] const Landmarks& landmarks();
};

}  // namespace ellcheck::regions
