#include "checks/trajectories/models/body.hpp"

#include <stdexcept>

#include <fmt/format.h>

namespace ellcheck::trajectory {
namespace {

void require_possible(const Body& body, const MotionValues& values) {
  if (!(std::ranges::min(principal_axes(body.inertia).moments) > 0))
    throw std::invalid_argument{"the principal moments of inertia must be positive"};
  if (!values.contains("mass")) return;
  const double mass = values.at("mass");
  if (!(mass > 0)) throw std::invalid_argument{"mass must be positive"};
  // Steiner's theorem gives the inertia about the centre of mass.
  Matrix3 central = body.inertia;
  const double shift = mass * dot(body.centre, body.centre);
  for (std::size_t i = 0; i < 3; ++i) {
    central[i] = central[i] + mass * body.centre[i] * body.centre;
    central[i][i] -= shift;
  }
  if (std::ranges::min(principal_axes(central).moments) < -1e-3 * shift) {
    throw std::invalid_argument{
        "the inertia is too small to be about the pivot; to that about the centre of mass c, add "
        "mass (|c|^2 - c c^T)"};
  }
}

/// The closed form, in the principal axes.
Motion free_motion(const Body& body, const State& start, bool with_attitude) {
  const PrincipalAxes axes = principal_axes(body.inertia);
  const auto [I1, I2, I3] = axes.moments;
  const auto [w1, w2, w3] = axes.turn.conjugate().turn(vector_in(start, 0));
  if (!with_attitude) {
    const elliptic::Motion top{elliptic::FreeTop{I1, I2, I3, w1, w2, w3}};
    return {top.facts(), [top, turn = axes.turn](Instant instant) {
              const auto now = top(instant.t);
              const Vector3 spin = turn.turn({now.w1, now.w2, now.w3});
              return State{spin.begin(), spin.end()};
            }};
  }
  const elliptic::Motion top{elliptic::FreeTopWithAttitude{I1, I2, I3, w1, w2, w3}};
  const Quaternion first = quaternion_in(start, Body::attitude) * axes.turn;
  return {top.facts(), [top, first, turn = axes.turn](Instant instant) {
            const auto now = top(instant.t);
            State state(Body::position);
            put_vector(state, 0, turn.turn({now.w1, now.w2, now.w3}));
            put_quaternion(state, Body::attitude,
                           first * Quaternion{now.qw, now.qx, now.qy, now.qz} * turn.conjugate());
            return state;
          }};
}

/// Euler's equations I w' = I w x w + lever x down, with q' = q (0, w)/2. The spin is (s1, s2, s3),
/// and the attitude (q0, p1, p2, p3).
Motion integrated_motion(const Body& body, State start, const MotionValues& values, Effort effort) {
  Integration equations;
  // Each {0}, {1} and {2} stands for an axis and the two after it.
  const auto for_each_axis = [&](const std::string& pattern) {
    for (int i = 0; i < 3; ++i)
      equations.add(fmt::format(fmt::runtime(pattern), i + 1, (i + 1) % 3 + 1, (i + 2) % 3 + 1));
  };
  const Matrix3& inertia = body.inertia;
  const double determinant = dot(inertia[0], cross(inertia[1], inertia[2]));
  for (std::size_t i = 0; i < 3; ++i) {
    equations.set(fmt::format("moment{}", i + 1), inertia[i]);
    equations.set(fmt::format("inverse{}", i + 1),
                  1 / determinant * cross(inertia[(i + 1) % 3], inertia[(i + 2) % 3]));
  }
  equations.set("lever", body.lever);
  equations.set("down", body.down);
  equations.set("gyro", value_or(values, altered::gyroscopic, 1));
  equations.set("friction", value_or(values, altered::friction, 0));
  equations.set("side", values.contains(altered::turned_from_left) ? -1 : 1);

  for_each_axis("s{0}' = inverse{0}1*torque1 + inverse{0}2*torque2 + inverse{0}3*torque3" +
                equations.damping_of("s{0}", "s1^2 + s2^2 + s3^2", values));
  equations.add("q0' = -(p1*s1 + p2*s2 + p3*s3)/2");
  for_each_axis("p{0}' = (q0*s{0} + side*(p{1}*s{2} - p{2}*s{1}))/2");
  const std::string air = equations.damping_of("v{0}", "v1^2 + v2^2 + v3^2", values, true);
  if (air.empty()) {
    start.resize(Body::position);
  } else {
    equations.set("g", body.g);
    for_each_axis("x{0}' = v{0}");
    for_each_axis("v{0}' = g*down{0}" + air);
  }
  for_each_axis("momentum{0} = moment{0}1*s1 + moment{0}2*s2 + moment{0}3*s3");
  if (body.is_pivoted) {
    // In body axes, down is d + 2 (d x p) x p + 2 q0 (d x p).
    for_each_axis("twist{0} = down{1}*p{2} - down{2}*p{1}");
    for_each_axis("below{0} = down{0} + 2*(q0*twist{0} + twist{1}*p{2} - twist{2}*p{1})");
  }
  for_each_axis(
      std::string{"torque{0} = gyro*(momentum{1}*s{2} - momentum{2}*s{1}) - friction*s{0}"} +
      (body.is_pivoted ? " + lever{1}*below{2} - lever{2}*below{1}" : ""));
  return equations.from(start, effort);
}

}  // namespace

Body::Body(const MotionValues& values)
    : is_pivoted{values.contains("Mgh") || values.contains("mass")},
      pivot{vector_of(values, "pivot.")},
      centre{vector_of(values, "centre.")},
      down{down_of(values)},
      g{value_or(values, "g", 0)} {
  lever = values.contains("Mgh") ? Vector3{0, 0, values.at("Mgh")}
                                 : value_or(values, "mass", 0) * g * centre;
  if (values.contains("I1")) {
    inertia[0][0] = values.at("I1");
    inertia[1][1] = value_or(values, "I2", inertia[0][0]);
    inertia[2][2] = values.at("I3");
    return;
  }
  inertia = {{{values.at("Ixx"), values.at("Ixy"), values.at("Ixz")},
              {values.at("Ixy"), values.at("Iyy"), values.at("Iyz")},
              {values.at("Ixz"), values.at("Iyz"), values.at("Izz")}}};
}

Motion Body::motion(const State& start, std::size_t columns, const MotionValues& values,
                    Effort effort) const {
  require_possible(*this, values);
  const bool is_altered = is_damped(values) || values.contains(altered::friction) ||
                          values.contains(altered::gyroscopic) ||
                          values.contains(altered::turned_from_left);
  Motion turning = is_pivoted || is_altered ? integrated_motion(*this, start, values, effort)
                                            : free_motion(*this, start, columns > attitude);
  return seen_as(std::move(turning), [body = *this, start, columns](State state, double t) {
    const bool has_centre = state.size() == width;
    state.resize(columns);
    if (has_centre || columns < width) return state;
    if (body.is_pivoted) {
      const Quaternion q = quaternion_in(state, attitude);
      put_vector(state, position, body.pivot + q.turn(body.centre));
      put_vector(state, velocity, q.turn(cross(vector_in(state, 0), body.centre)));
    } else {
      const Vector3 gain = body.g * t * body.down;
      const Vector3 thrown = vector_in(start, velocity);
      put_vector(state, position, vector_in(start, position) + t * (thrown + 0.5 * gain));
      put_vector(state, velocity, thrown + gain);
    }
    return state;
  });
}

}  // namespace ellcheck::trajectory
