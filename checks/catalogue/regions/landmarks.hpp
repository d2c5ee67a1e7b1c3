#pragma once

#include <array>
#include <complex>
#include <optional>
#include <reference/real.hpp>

#include "checks/catalogue/function.hpp"

namespace ellcheck::regions {

enum class Axis { real, imaginary };

/// Where a function's zeros and poles lie, for one parameter or lattice, as the reference has it.
/// The unit along an axis is a quarter period (Re K, Re K') of the Jacobi functions, a half-period
/// (W, H) of the Weierstrass functions, and pi/2 for all others. An infinite one has a stand-in.
class Landmarks {
 public:
  Landmarks(const Function& function, const Point& point) : function_{&function}, point_{point} {}

  /// The double nearest to `count` units.
  [[nodiscard]] double multiple(double count, Axis axis) const;

  /// A double of at most `bound` that is closer to a multiple of the unit than any smaller double
  /// on the same spacing.
  [[nodiscard]] double closest_approach(double bound, Axis axis) const;

  /// A lattice's roots. The first is the greatest real one.
  [[nodiscard]] const std::array<std::complex<double>, 3>& roots() const;

 private:
  [[nodiscard]] const reference::Real& unit(Axis axis) const;

  const Function* function_;
  Point point_;
  mutable std::array<std::optional<reference::Real>, 2> units_;
  mutable std::optional<std::array<std::complex<double>, 3>> roots_;
};

/// The double nearest to asin(x), with x cut to [-1, 1].
[[nodiscard]] double rounded_asin(double x);

}  // namespace ellcheck::regions
