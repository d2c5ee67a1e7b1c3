#pragma once

#include "checks/trajectories/layout.hpp"

namespace ellcheck::trajectory {

/// Where, when and how turned a motion starts.
struct Origin {
  MotionStart start;
  double t0 = 0;
  double phi0 = 0;
  double psi0 = 0;
  Quaternion attitude;
  std::vector<std::string> from_row;  ///< The names of what the first row gave.
};

/// What NAME=VALUE may give: the parameters, t0, and phi0, psi0 or qw qx qy qz.
[[nodiscard]] std::vector<std::string> start_names(const MotionSystem& system);

/// The column whose first value a parameter is, as theta for theta0; empty for g.
[[nodiscard]] std::string column_started_by(const MotionSystem& system,
                                            const std::string& parameter);

/// What is given by name holds at t0, which is 0 unless it is given too. The first row supplies the
/// rest if it is at that time, or if no part of the state is given. Throws InputError.
[[nodiscard]] Origin find_origin(const Layout& layout, const MotionValues& given, const Row& first);

class ExactMotion {
 public:
  /// Throws std::invalid_argument for an impossible start.
  ExactMotion(const Layout& layout, Origin origin);

  [[nodiscard]] const Origin& origin() const { return origin_; }
  [[nodiscard]] const elliptic::MotionFacts& facts() const { return motion_.facts; }
  /// NaN outside the motion's life.
  [[nodiscard]] State at(Instant instant) const;
  /// Turns a state about the vertical and about the top's own axis, if the system has these angles.
  void add_angles(State& state, double phi, double psi) const;

 private:
  Origin origin_;
  ClosedMotion motion_;
  std::optional<std::size_t> phi_;
  std::optional<std::size_t> psi_;
  std::optional<std::size_t> quaternion_;
  std::vector<std::size_t> horizontal_;  ///< x and vx, each followed by its y, if phi turns them.
};

}  // namespace ellcheck::trajectory
