#pragma once

#include "checks/trajectories/models/parts.hpp"

namespace ellcheck::trajectory {

/// A rigid body: free, in free flight, or on a fixed pivot. Its state is the spin in body axes, the
/// attitude, and the position and velocity of its centre of mass.
struct Body {
  static constexpr std::size_t attitude = 3;
  static constexpr std::size_t position = 7;
  static constexpr std::size_t velocity = 10;
  static constexpr std::size_t width = 13;

  /// From the values of a free-top, a heavy-top or a rigid-body.
  explicit Body(const MotionValues& values);

  [[nodiscard]] Vector3 momentum(const Vector3& spin) const {
    return {dot(inertia[0], spin), dot(inertia[1], spin), dot(inertia[2], spin)};
  }

  /// The first `columns` of the state: 3, 7 or all. Throws std::invalid_argument.
  [[nodiscard]] Motion motion(const State& start, std::size_t columns, const MotionValues& values,
                              Effort effort) const;

  Matrix3 inertia{};  ///< About the pivot, if there is one.
  bool is_pivoted = false;
  Vector3 pivot{};
  Vector3 centre{};  ///< From the pivot, in body axes.
  Vector3 lever{};   ///< That times the weight.
  Vector3 down{};
  double g = 0;
};

}  // namespace ellcheck::trajectory
