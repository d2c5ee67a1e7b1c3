#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace ellcheck::trajectory {

/// A multiple of some powers of the metre, the second and the radian.
struct Unit {
  double times = 1;
  double over = 1;  ///< Apart from `times`, so that 300 ms is the double 0.3.
  int length = 0;
  int time = 0;
  int angle = 0;

  [[nodiscard]] double convert(double value) const { return value * times / over; }
  /// Whether it measures what `base` does. The radian may go unsaid, as in 1/s.
  [[nodiscard]] bool serves_for(const Unit& base) const {
    return length == base.length && time == base.time && (angle == base.angle || angle == 0);
  }
};

[[nodiscard]] std::vector<std::string_view> unit_names();

/// "ms", "cm/s", "deg_per_s", "rad s^-1" or "rpm", in any letter case.
[[nodiscard]] std::optional<Unit> read_unit(std::string_view written);

}  // namespace ellcheck::trajectory
