#pragma once

#include <functional>
#include <map>
#include <span>
#include <string>
#include <vector>

namespace ellcheck {

using MotionValues = std::map<std::string, double, std::less<>>;

/// A constant of the motion, as a function of some columns of a trajectory. One quantity may be
/// listed several times, from different columns.
struct Conserved {
  std::string name;
  std::vector<std::string> columns;
  /// Of the system's parameters, and of the values of those columns.
  std::function<double(const MotionValues&, std::span<const double>)> value;
};

/// Each is for a unit mass, where the system has no mass among its parameters.
namespace conserved {
[[nodiscard]] std::vector<Conserved> of_spiral();
[[nodiscard]] std::vector<Conserved> of_quartic();
[[nodiscard]] std::vector<Conserved> of_cubic();
[[nodiscard]] std::vector<Conserved> of_polynomial();
[[nodiscard]] std::vector<Conserved> of_pendulum();
[[nodiscard]] std::vector<Conserved> of_free_top();
[[nodiscard]] std::vector<Conserved> of_spherical_pendulum();
[[nodiscard]] std::vector<Conserved> of_heavy_top();
[[nodiscard]] std::vector<Conserved> of_central_force();
}  // namespace conserved

}  // namespace ellcheck
