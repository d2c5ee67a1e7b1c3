#pragma once

#include <algorithm>

#include "checks/systems/quaternion.hpp"
#include "checks/trajectories/models/model.hpp"

namespace ellcheck::trajectory {

inline Vector3 operator+(const Vector3& a, const Vector3& b) {
  return {a[0] + b[0], a[1] + b[1], a[2] + b[2]};
}
inline Vector3 operator-(const Vector3& a, const Vector3& b) {
  return {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
}
inline Vector3 operator*(double factor, const Vector3& v) {
  return {factor * v[0], factor * v[1], factor * v[2]};
}
inline double dot(const Vector3& a, const Vector3& b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}
inline Vector3 cross(const Vector3& a, const Vector3& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}
inline double length(const Vector3& v) { return std::hypot(v[0], v[1], v[2]); }
inline Vector3 direction(const Vector3& v) {
  const double size = length(v);
  return {v[0] / size, v[1] / size, v[2] / size};
}

/// The identity, for an axis of length 0.
inline Quaternion turn_about(const Vector3& axis, double angle) {
  if (length(axis) == 0) return {};
  const auto [x, y, z] = std::sin(angle / 2) * direction(axis);
  return {std::cos(angle / 2), x, y, z};
}

/// The values from `first` on.
inline Vector3 vector_in(const State& state, std::size_t first) {
  return {state[first], state[first + 1], state[first + 2]};
}
inline Quaternion quaternion_in(const State& state, std::size_t first) {
  return {state[first], state[first + 1], state[first + 2], state[first + 3]};
}
inline void put_vector(State& state, std::size_t first, const Vector3& v) {
  for (const double part : v) state[first++] = part;
}
inline void put_quaternion(State& state, std::size_t first, const Quaternion& q) {
  for (const double part : {q.w, q.x, q.y, q.z}) state[first++] = part;
}

inline double value_or(const MotionValues& values, std::string_view name, double fallback) {
  const auto found = values.find(name);
  return found == values.end() ? fallback : found->second;
}

/// The values named STEM + x, y and z + SUFFIX: "pivot.x", "vx0".
inline Vector3 vector_of(const MotionValues& values, const std::string& stem, Vector3 fallback = {},
                         const char* suffix = "") {
  for (std::size_t i = 0; i < 3; ++i)
    fallback[i] = value_or(values, stem + "xyz"[i] + suffix, fallback[i]);
  return fallback;
}
inline void set_vector(MotionValues& values, const std::string& stem, const Vector3& v) {
  for (std::size_t i = 0; i < 3; ++i) values[stem + "xyz"[i]] = v[i];
}
/// How many of the three it has.
inline std::size_t parts_of(const MotionValues& values, const std::string& stem) {
  return values.count(stem + 'x') + values.count(stem + 'y') + values.count(stem + 'z');
}

}  // namespace ellcheck::trajectory
