#pragma once

#include "checks/trajectories/models/vectors.hpp"

// The models, and what they are built from.
namespace ellcheck::trajectory {

/// Any system in its own columns. A built-in one lives for ever, and so needs no owner.
[[nodiscard]] Model plain_model(const MotionSystem& system);
[[nodiscard]] Model declared_model(const std::shared_ptr<const MotionSystem>& system);
[[nodiscard]] Model pendulum_model(const Setup& setup);
[[nodiscard]] Model spherical_pendulum_model();
/// `name` is free-top, heavy-top or rigid-body, which differ in how the body is given.
[[nodiscard]] Model rigid_body_model(const std::string& name, const Setup& setup);
/// In true time. `name` is two-body or central-force.
[[nodiscard]] Model orbit_model(const std::string& name, const Setup& setup);

/// With the meanings that these names have in all built-in systems.
[[nodiscard]] std::vector<Column> columns_named(const std::vector<std::string>& names);
/// "x0" for the column x, and so on.
void add_starts(Model& model, std::initializer_list<const char*> columns,
                std::optional<double> fallback = {});

/// Each setting that was not given comes from the row, or else has its fallback. Throws InputError.
void take_settings(const Model& model, const MotionValues& row, Origin& origin);

/// Gives g the size of the vector `gravity`, unless g is given too.
void take_gravity(MotionValues& values);
/// The direction of gravity.
[[nodiscard]] Vector3 down_of(const MotionValues& values);
/// As NAME=VALUE takes it: "0,-9.81,0".
[[nodiscard]] std::string vector_text(const Vector3& vector);
/// That a bob is at the end of its rod, named `rod`, and does not move along it.
[[nodiscard]] std::vector<Breach> rod_breaches(const MotionValues& values, const MotionValues& row,
                                               const std::string& rod, std::size_t dimensions);

[[nodiscard]] Motion motion_of(ClosedMotion closed);
[[nodiscard]] Motion declared_motion(const MotionSystem& system, const MotionValues& values,
                                     Effort effort);

/// Equations of first order as text, with the parameters that they use.
class Integration {
 public:
  void add(std::string equation) { equations_.push_back(std::move(equation)); }
  void set(const std::string& name, double value) { parameters_[name] = value; }
  /// NAME + 1, 2 and 3.
  void set(const std::string& name, const Vector3& value);
  /// The terms to append to the equation of a rate, if the values have that damping or drag.
  [[nodiscard]] std::string damping_of(const std::string& rate, const std::string& speed_squared,
                                       const MotionValues& values, bool in_flight = false);
  [[nodiscard]] const MotionValues& parameters() const { return parameters_; }

  /// `start` has a value for each equation that gives a rate, and so have the motion's states.
  [[nodiscard]] Motion from(const State& start, Effort effort) const;

 private:
  std::vector<std::string> equations_;
  MotionValues parameters_;
};

[[nodiscard]] bool is_damped(const MotionValues& values);

/// The same motion, with each state passed through `change`.
template <class Change>
[[nodiscard]] Motion seen_as(Motion motion, const Change& change) {
  motion.at = [at = std::move(motion.at), change](Instant instant) {
    return change(at(instant), instant.t);
  };
  return motion;
}

/// x, y, z, vx, vy and vz under the pull mu/r^2, for mu > 0 and an angular momentum that is not 0.
[[nodiscard]] Motion kepler_motion(double mu, const Vector3& position, const Vector3& velocity);

/// The principal moments, and the turn from the principal axes to those of the matrix.
struct PrincipalAxes {
  Vector3 moments;
  Quaternion turn;
};
using Matrix3 = std::array<Vector3, 3>;
[[nodiscard]] PrincipalAxes principal_axes(const Matrix3& symmetric);

}  // namespace ellcheck::trajectory
