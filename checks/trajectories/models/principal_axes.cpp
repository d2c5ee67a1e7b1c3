#include "checks/trajectories/models/parts.hpp"

namespace ellcheck::trajectory {

// Jacobi's method: each turn about one axis clears the entry that couples the other two. It
// converges quadratically, so a few sweeps reach the rounding of a double.
PrincipalAxes principal_axes(const Matrix3& symmetric) {
  constexpr std::size_t sweeps = 6;
  PrincipalAxes found{{symmetric[0][0], symmetric[1][1], symmetric[2][2]}};
  if (symmetric[0][1] == 0 && symmetric[0][2] == 0 && symmetric[1][2] == 0) return found;
  const Matrix3 unit{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
  const auto entry = [&](std::size_t i, std::size_t j) {
    const Vector3 v = found.turn.turn(unit[j]);
    return dot(found.turn.turn(unit[i]),
               {dot(symmetric[0], v), dot(symmetric[1], v), dot(symmetric[2], v)});
  };
  for (std::size_t step = 0; step < 3 * sweeps; ++step) {
    const std::size_t i = (step + 1) % 3;
    const std::size_t j = (step + 2) % 3;
    const double coupling = entry(i, j);
    if (std::abs(coupling) <= 1e-17 * (std::abs(entry(i, i)) + std::abs(entry(j, j)))) continue;
    const double angle = std::atan(2 * coupling / (entry(i, i) - entry(j, j))) / 2;
    found.turn = (found.turn * turn_about(unit[step % 3], angle)).normalised();
  }
  found.moments = {entry(0, 0), entry(1, 1), entry(2, 2)};
  return found;
}

}  // namespace ellcheck::trajectory
