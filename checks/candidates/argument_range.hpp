#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "checks/catalogue/function.hpp"

namespace ellcheck {

/// A bound of a candidate's domain, with both ends included. The name "z" bounds both parts of a
/// complex z, and "z_re" or "z_im" one of them. "m" bounds the parameter in whichever form it is
/// given.
struct ArgumentRange {
  std::string name;
  double low = 0;
  double high = 0;
  bool operator==(const ArgumentRange&) const = default;

  /// "z" for "z_im".
  [[nodiscard]] std::string_view argument() const;
  [[nodiscard]] bool is_imaginary() const;

  [[nodiscard]] bool holds(double x) const { return low <= x && x <= high; }
  /// Whether the point meets this bound. It does if the function has no such argument.
  [[nodiscard]] bool holds(const Function& function, const Point& point) const;

  /// The point, with each bounded number that lies outside replaced by `inside` of it. A real
  /// argument stays real.
  [[nodiscard]] Point confined(const Function& function, Point point,
                               const std::function<double(double)>& inside) const;
};

/// The names that a range may have for these functions, each once.
[[nodiscard]] std::vector<std::string> range_names(const Functions& functions);

}  // namespace ellcheck
