#pragma once

#include <cmath>
#include <string>
#include <vector>

#include "checks/functions/defects/quantities.hpp"

namespace ellcheck::defects {

/// A sample with the values of all quantities.
struct Located {
  Sample sample;
  std::vector<double> values;
  const Function* function = nullptr;
  const CellKey* cell = nullptr;
};

using Locations = std::vector<const Located*>;

/// Both ends are included. NaN lies in no range.
struct Range {
  double low = -INFINITY;
  double high = INFINITY;

  [[nodiscard]] bool holds(double x) const { return low <= x && x <= high; }
};

/// For each quantity, the range of some points; NaN if any of them lacks it.
using Extent = std::vector<Range>;

[[nodiscard]] Extent extent_of(const Locations& points);
[[nodiscard]] Extent joined(Extent first, const Extent& second);

struct Condition {
  std::size_t quantity = 0;
  Range range;

  [[nodiscard]] bool holds(const Located& point) const {
    return range.holds(point.values[quantity]);
  }
};

/// A few conditions that hold for all the values of a fault, and for few accurate ones.
struct Area {
  std::vector<Condition> conditions;
  double share = 1;  ///< Of the accurate values, that which lies in it.

  [[nodiscard]] bool holds(const Located& point) const;
};

/// Chooses the sides of the extent that leave out the most accurate values.
[[nodiscard]] Area area_of(const Extent& extent, const Locations& accurate,
                           const Quantities& quantities);

/// The share of the points for which all the conditions hold; 1 if there are no points.
[[nodiscard]] double share_within(const std::vector<Condition>& conditions,
                                  const Locations& points);

/// Those of the points for which the condition holds.
[[nodiscard]] Locations within(const Locations& points, const Condition& condition);

}  // namespace ellcheck::defects
