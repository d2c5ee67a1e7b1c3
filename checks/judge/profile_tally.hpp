#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "checks/catalogue/function.hpp"
#include "checks/model/cell.hpp"

namespace ellcheck {

struct Coordinate {
  std::string argument;
  double at = 0;
};
using Coordinates = std::vector<Coordinate>;

/// A complex argument gives two: "re(z)" and "im(z)".
[[nodiscard]] Coordinates coordinates_of(const Function& function, const Point& point);

/// Finds how a cell's errors lie along each of its arguments, in bounded memory and for points in
/// any order.
class ProfileTally {
 public:
  void add(std::string_view argument, double at, double error, bool faulty);

  /// One for each argument that took several values, or else for the first.
  [[nodiscard]] std::vector<ErrorProfile> finish() const;

  struct Slice {
    double low = 0;
    double high = 0;
    std::uint64_t count = 0;
    double error = 0;
    std::uint64_t faulty = 0;
  };

 private:
  struct Along {
    std::string argument;
    std::vector<Slice> slices;  ///< Ascending, and apart.
  };

  std::vector<Along> arguments_;
};

}  // namespace ellcheck
