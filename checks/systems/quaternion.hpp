#pragma once

#include <array>
#include <cmath>

// Attitudes in plain doubles, for measuring somebody's trajectory.
namespace ellcheck {

using Vector3 = std::array<double, 3>;

struct Quaternion {
  double w = 1;
  double x = 0;
  double y = 0;
  double z = 0;

  [[nodiscard]] Quaternion conjugate() const { return {w, -x, -y, -z}; }
  [[nodiscard]] double norm() const { return std::sqrt(w * w + x * x + y * y + z * z); }

  friend Quaternion operator*(const Quaternion& a, const Quaternion& b) {
    return {a.w * b.w - a.x * b.x - a.y * b.y - a.z * b.z,
            a.w * b.x + a.x * b.w + a.y * b.z - a.z * b.y,
            a.w * b.y + a.y * b.w + a.z * b.x - a.x * b.z,
            a.w * b.z + a.z * b.w + a.x * b.y - a.y * b.x};
  }

  [[nodiscard]] Quaternion normalised() const {
    const double size = norm();
    return {w / size, x / size, y / size, z / size};
  }

  /// Turns the vector, whatever the norm.
  [[nodiscard]] Vector3 turn(const Vector3& v) const {
    const Quaternion unit = normalised();
    const Quaternion turned = unit * Quaternion{0, v[0], v[1], v[2]} * unit.conjugate();
    return {turned.x, turned.y, turned.z};
  }
};

}  // namespace ellcheck
