// The spherical pendulum, about any pivot and with gravity in any direction.

#include <fmt/format.h>

#include "checks/trajectories/models/parts.hpp"

namespace ellcheck::trajectory {
namespace {

/// The columns are theta, phi, x, y, z, thetadot, phidot, vx, vy and vz.
constexpr std::size_t sphere_position = 2;
constexpr std::size_t sphere_velocity = 7;

/// The frame of the closed form: z is up from the pivot, and x is as near the table's as may be.
class UprightFrame {
 public:
  explicit UprightFrame(const MotionValues& values) : pivot_{vector_of(values, "pivot.")} {
    const Vector3 up = -1 * down_of(values);
    const Vector3 first = std::abs(up[0]) < 0.999 ? Vector3{1, 0, 0} : Vector3{0, 1, 0};
    const Vector3 level = direction(first - dot(first, up) * up);
    axes_ = {level, cross(up, level), up};
  }

  [[nodiscard]] bool is_tilted() const { return axes_[2][2] != 1; }

  [[nodiscard]] State inward(State state) const {
    put_vector(state, sphere_position, in(vector_in(state, sphere_position) - pivot_));
    put_vector(state, sphere_velocity, in(vector_in(state, sphere_velocity)));
    return state;
  }

  [[nodiscard]] State outward(State state) const {
    put_vector(state, sphere_position, pivot_ + out(vector_in(state, sphere_position)));
    put_vector(state, sphere_velocity, out(vector_in(state, sphere_velocity)));
    return state;
  }

  /// A vector that lacks a part keeps the others, if they can be told.
  void move_inward(MotionValues& row) const {
    for (const std::string stem : {"", "v"}) {
      const Vector3 seen = in(vector_of(row, stem) - (stem.empty() ? pivot_ : Vector3{}));
      const bool is_told = parts_of(row, stem) == 3 || !is_tilted();
      for (std::size_t i = 0; i < 3; ++i) {
        if (row.erase(stem + "xyz"[i]) > 0 && is_told) row[stem + "xyz"[i]] = seen[i];
      }
    }
  }

 private:
  [[nodiscard]] Vector3 in(const Vector3& v) const {
    return is_tilted() ? Vector3{dot(v, axes_[0]), dot(v, axes_[1]), dot(v, axes_[2])} : v;
  }
  [[nodiscard]] Vector3 out(const Vector3& v) const {
    return is_tilted() ? v[0] * axes_[0] + v[1] * axes_[1] + v[2] * axes_[2] : v;
  }

  Vector3 pivot_;
  Matrix3 axes_{};
};

/// Theta, its rate and the rate of phi.
Vector3 polar_parts(const Vector3& position, const Vector3& velocity) {
  const auto [x, y, z] = position;
  const auto [vx, vy, vz] = velocity;
  const double rho = std::hypot(x, y);
  const double outward = rho == 0 ? std::hypot(vx, vy) : (x * vx + y * vy) / rho;
  return {std::atan2(rho, z), (z * outward - rho * vz) / (rho * rho + z * z),
          rho == 0 ? 0 : (x * vy - y * vx) / (rho * rho)};
}

/// The azimuth of a point on a sphere whose theta0 is known. At a pole, that in which it leaves.
double azimuth_of(const MotionValues& row, const MotionValues& start) {
  const double theta = start.at("theta0");
  const bool at_pole = row.at("x") == 0 && row.at("y") == 0;
  const double sign =
      (at_pole ? std::cos(theta) * start.at("thetadot0") : std::sin(theta)) < 0 ? -1 : 1;
  return at_pole ? std::atan2(sign * value_or(row, "vy", 0), sign * value_or(row, "vx", sign))
                 : std::atan2(sign * row.at("y"), sign * row.at("x"));
}

void start_on_sphere(const Model& model, MotionValues row, Origin& origin) {
  take_gravity(origin.values);
  UprightFrame{origin.values}.move_inward(row);
  if (parts_of(row, "") == 3) {
    const auto [theta, thetadot, phidot] = polar_parts(vector_of(row, ""), vector_of(row, "v"));
    row.emplace("theta", theta);
    if (parts_of(row, "v") == 3) row.insert({{"thetadot", thetadot}, {"phidot", phidot}});
  }
  const bool has_azimuth = origin.values.contains("phi0") || row.contains("phi");
  take_settings(model, row, origin);
  if (has_azimuth || !row.contains("x") || !row.contains("y")) return;
  origin.values["phi0"] = azimuth_of(row, origin.values);
  origin.from_row.emplace_back("phi0");
}

/// In Cartesian coordinates, with the rod's tension.
Motion damped_on_sphere(const MotionValues& values, const State& start, Effort effort) {
  Integration damped;
  damped.set("g", values.at("g"));
  const std::string speed_squared = "vx^2 + vy^2 + vz^2";
  for (const std::string axis : {"x", "y", "z"}) damped.add(fmt::format("{0}' = v{0}", axis));
  for (const std::string axis : {"x", "y", "z"}) {
    damped.add(fmt::format("v{0}' = tension*{0}{1}{2}", axis, axis == "z" ? " - g" : "",
                           damped.damping_of("v" + axis, speed_squared, values)));
  }
  damped.add("tension = (g*z - (" + speed_squared + "))/(x^2 + y^2 + z^2)");
  State cartesian(6);
  put_vector(cartesian, 0, vector_in(start, sphere_position));
  put_vector(cartesian, 3, vector_in(start, sphere_velocity));
  return seen_as(damped.from(cartesian, effort), [](const State& y, double) {
    const auto [theta, thetadot, phidot] = polar_parts(vector_in(y, 0), vector_in(y, 3));
    return State{theta, std::atan2(y[1], y[0]), y[0], y[1], y[2], thetadot, phidot, y[3], y[4],
                 y[5]};
  });
}

}  // namespace

Model spherical_pendulum_model() {
  const Model upright = plain_model(motion_system_named("spherical-pendulum"));
  Model model = upright;
  model.vectors = {"pivot", "gravity"};
  model.alterations = {altered::damping, altered::drag};
  model.start = start_on_sphere;
  model.breaches = [](const MotionValues& values, const MotionValues& row) {
    return rod_breaches(values, row, "L", 3);
  };
  model.solve = [solve = upright.solve](const MotionValues& values, Effort effort) {
    MotionValues undamped = values;
    for (const char* key : {altered::damping, altered::drag}) undamped.erase(key);
    Motion motion = solve(undamped, effort);
    if (is_damped(values)) motion = damped_on_sphere(values, motion.at({}), effort);
    return seen_as(std::move(motion), [frame = UprightFrame{values}](State state, double) {
      return frame.outward(std::move(state));
    });
  };
  model.constants = [of = upright.constants](const MotionValues& values) {
    const UprightFrame frame{values};
    std::vector<Constant> constants = of(values);
    for (Constant& constant : constants) {
      if (frame.is_tilted() && constant.columns.front() != "theta") {
        constant.columns.insert(constant.columns.end(), {"x", "y", "z"});
        if (constant.name != "radius") constant.columns.emplace_back("vz");
      }
      if (frame.is_tilted() && constant.name.ends_with(" z"))
        constant.name = "angular momentum along the vertical";
      constant.value = [frame, value = constant.value](const State& state, double t) {
        return value(frame.inward(state), t);
      };
    }
    return constants;
  };
  model.turns = [of = upright.turns](const MotionValues& values) {
    return std::vector<Turn>{
        [frame = UprightFrame{values}, turn = of(values).front()](State& state, double angle) {
          state = frame.inward(std::move(state));
          turn(state, angle);
          state = frame.outward(std::move(state));
        }};
  };
  return model;
}

}  // namespace ellcheck::trajectory
