#pragma once

#include <cmath>
#include <string>
#include <string_view>
#include <vector>

#include "checks/judge/place/quantity.hpp"

namespace ellcheck {

/// A range of one quantity. NaN lies in none.
struct PlaceBound {
  const InputQuantity* quantity = nullptr;
  double low = -INFINITY;
  double high = INFINITY;
  bool excludes_low = false;
  bool excludes_high = false;

  [[nodiscard]] bool holds(double x) const {
    return (excludes_low ? low < x : low <= x) && (excludes_high ? x < high : x <= high);
  }
};

/// A set of inputs that can be said in words, stored as text, and tested at a point. It does not
/// say whether they are real or complex, or in which form they have the parameter.
struct Place {
  std::vector<PlaceBound> bounds;

  /// Reads what `condition` wrote for a function with the same arguments: comparisons of a quantity
  /// with a number, joined by "and". An empty text is everywhere. Throws InputError.
  [[nodiscard]] static Place parse(const Function& function, std::string_view condition);

  [[nodiscard]] bool holds(const Point& point) const;
  /// In the formula language: "1 - m < 1e-9 and abs(u) > 30". Everywhere is "0 < 1".
  [[nodiscard]] std::string condition() const;
  /// The same in prose: "1 - m below 1e-9 and |u| above 30". Everywhere is "any input".
  [[nodiscard]] std::string words() const;
};

/// The place, with a bound that says whether its inputs are real or are complex like `model`.
[[nodiscard]] Place for_real_inputs(Place place, const Function& function);
[[nodiscard]] Place for_complex_inputs(Place place, const Function& function, const Point& model);

}  // namespace ellcheck
