#pragma once

#include <array>

#include "motion_odes/equations.hpp"

/// Newton's equations, and the third-order equation of a travelling wave.
namespace ellcheck::reference::ode {

/// A curve of unit speed on the unit sphere whose geodesic curvature is 2kz.
template <class T>
Equations<T> seiffert(const Given<T>& given) {
  const T twice_k = 2 * given("k");
  return {.start = {0, 0, 1, 1, 0, 0},
          .rates =
              [=](const auto& y, auto& rate) {
                const T tension = (squared(y[3]) + squared(y[4]) + squared(y[5])) /
                                  (squared(y[0]) + squared(y[1]) + squared(y[2]));
                const T curvature = twice_k * y[2];
                for (std::size_t i = 0; i < 3; ++i) {
                  const std::size_t j = (i + 1) % 3;
                  const std::size_t k = (i + 2) % 3;
                  rate[i] = y[3 + i];
                  rate[3 + i] = curvature * (y[j] * y[3 + k] - y[k] * y[3 + j]) - tension * y[i];
                }
              },
          .observe = [](const auto& y) -> typename Equations<T>::Named {
            return {{"x", y[0]},
                    {"y", y[1]},
                    {"z", y[2]},
                    {"vx", y[3]},
                    {"vy", y[4]},
                    {"vz", y[5]},
                    {"squared radius", squared(y[0]) + squared(y[1]) + squared(y[2])},
                    {"squared speed", squared(y[3]) + squared(y[4]) + squared(y[5])}};
          },
          .conserved = {"squared radius", "squared speed"}};
}

/// x'' = force(x), with the two columns named.
template <class T, class Force, class Potential>
Equations<T> on_a_line(const char* x, const char* v, std::vector<T> start, const Force& force,
                       const Potential& potential) {
  return {.start = std::move(start),
          .rates =
              [=](const auto& y, auto& rate) {
                rate[0] = y[1];
                rate[1] = force(y[0]);
              },
          .observe = [=](const auto& y) -> typename Equations<T>::Named {
            return {{x, y[0]}, {v, y[1]}, {"energy", squared(y[1]) / 2 + potential(y[0])}};
          },
          .conserved = {"energy"}};
}

template <class T>
Equations<T> quartic(const Given<T>& given) {
  return on_a_line<T>(
      "x", "v", {given("x0"), given("v0")}, [](const T& x) { return x - x * x * x * 0.25; },
      [](const T& x) { return squared(1 - x * x / 4); });
}

template <class T>
Equations<T> cubic(const Given<T>& given) {
  return on_a_line<T>(
      "x", "v", {given("x0"), given("v0")}, [](const T& x) { return x * x - 1; },
      [](const T& x) { return x - x * x * x / 3; });
}

/// Newton's equation for the kinetic energy x'^2/2 = (a0 + a1 x + ... + a4 x^4)/2.
template <class T>
Equations<T> polynomial(const Given<T>& given) {
  const std::array<T, 4> a{given("a1"), given("a2"), given("a3"), given("a4")};
  return on_a_line<T>(
      "x", "v", {given("x0"), given("v0")},
      [=](const T& x) { return a[0] * 0.5 + x * (a[1] + x * (a[2] * 1.5 + x * (a[3] * 2))); },
      [=](const T& x) { return x * (a[0] + x * (a[1] + x * (a[2] + x * a[3]))) * -0.5; });
}

template <class T>
Equations<T> pendulum(const Given<T>& given) {
  const T pull = -given("g") / given("L");
  return on_a_line<T>(
      "theta", "omega", {given("theta0"), given("omega0")},
      [=](const T& theta) { return pull * sin(theta); },
      [=](const T& theta) { return pull * (cos(theta) - 1); });
}

/// Cartesian coordinates in units of L, with the rod's tension.
template <class T>
Equations<T> spherical_pendulum(const Given<T>& given) {
  const T length = given("L");
  const T gravity = given("g") / length;
  const T theta0 = given("theta0");
  const T x0 = sin(theta0);
  const T z0 = cos(theta0);
  // In a vertical plane theta winds; otherwise phi does, and theta stays within pi of its start.
  const bool planar = given.exactly("theta0") == 0 || given.exactly("phidot0") == 0;
  return {
      .start = {x0, 0, z0, z0 * given("thetadot0"), x0 * given("phidot0"),
                -x0 * given("thetadot0")},
      .rates =
          [=](const auto& y, auto& rate) {
            const T tension = (gravity * y[2] - squared(y[3]) - squared(y[4]) - squared(y[5])) /
                              (squared(y[0]) + squared(y[1]) + squared(y[2]));
            for (std::size_t i = 0; i < 3; ++i) {
              rate[i] = y[3 + i];
              rate[3 + i] = tension * y[i];
            }
            rate[5] = rate[5] - gravity;
          },
      .observe = [=](const auto& y) -> typename Equations<T>::Named {
        const T phi = planar ? 0 : y[6];
        const T rho = y[0] * cos(phi) + y[1] * sin(phi);
        const T momentum = y[0] * y[4] - y[1] * y[3];
        return {
            {"theta", theta0 + (planar ? y[6] : atan2(rho * z0 - y[2] * x0, y[2] * z0 + rho * x0))},
            {"phi", phi},
            {"x", length * y[0]},
            {"y", length * y[1]},
            {"z", length * y[2]},
            {"thetadot", y[2] * (y[3] * cos(phi) + y[4] * sin(phi)) - rho * y[5]},
            {"phidot", planar ? 0 : momentum / squared(rho)},
            {"vx", length * y[3]},
            {"vy", length * y[4]},
            {"vz", length * y[5]},
            {"energy", (squared(y[3]) + squared(y[4]) + squared(y[5])) / 2 + gravity * y[2]},
            {"angular momentum", momentum},
            {"squared radius", squared(y[0]) + squared(y[1]) + squared(y[2])}};
      },
      .conserved = {"energy", "angular momentum", "squared radius"},
      .windings = {planar ? Winding{2, 0} : Winding{0, 1}}};
}

template <class T>
T whole_power(const T& x, int exponent) {
  if (exponent < 0) return whole_power<T>(1 / x, -exponent);
  if (exponent <= 1) return exponent == 0 ? 1 : x;
  const T even = squared(whole_power(x, exponent / 2));
  return exponent % 2 == 0 ? even : even * x;
}

/// Newton's radial equation for u = 1/r, with the polar angle in place of time (Binet).
template <class T>
Equations<T> central_force(const Given<T>& given) {
  const Real& power = given.exactly("n");
  if (!(abs(power) <= 64) || power != round(power)) {
    throw std::invalid_argument{"the equations of motion need a whole n from -64 to 64"};
  }
  const auto n = static_cast<int>(power.to_double());
  const T ell = given("ell");
  const T k = given("k");
  const T strength = k * n / squared(ell);
  // A weak force acts only beside u = 0, where a Taylor step could leap over it unseen. With r
  // among the variables, its pole shortens the steps there.
  const bool follows_r = std::is_same_v<T, Term> && n > 0;
  std::vector<T> start{1 / given("r0"), -given("rdot0") / ell};
  if (follows_r) start.push_back(given("r0"));
  return {.start = start,
          .rates =
              [=](const auto& y, auto& rate) {
                rate[0] = y[1];
                rate[1] = strength * whole_power(y[0], -n - 1) - y[0];
                if (follows_r) rate[2] = -y[1] * squared(y[2]);
              },
          .observe = [=](const auto& y) -> typename Equations<T>::Named {
            const T kinetic = squared(ell) * (squared(y[0]) + squared(y[1])) / 2;
            return {{"r", 1 / y[0]},
                    {"rdot", -ell * y[1]},
                    {"energy", kinetic + k * whole_power(y[0], -n)}};
          },
          .conserved = {"energy"}};
}

/// u''' = (c - u) u', from a crest.
template <class T>
Equations<T> kdv(const Given<T>& given) {
  const T crest = given("r3");
  const T speed = (given("r1") + given("r2") + crest) / 3;
  return {.start = {crest, 0, (given("r1") - crest) * (crest - given("r2")) / 6},
          .rates =
              [=](const auto& y, auto& rate) {
                rate[0] = y[1];
                rate[1] = y[2];
                rate[2] = (speed - y[0]) * y[1];
              },
          .observe = [=](const auto& y) -> typename Equations<T>::Named {
            const T alpha = y[2] + y[0] * (y[0] / 2 - speed);
            const T beta = squared(y[1]) / 2 + y[0] * (y[0] * (y[0] / 6 - speed / 2) - alpha);
            return {{"u", y[0]}, {"ux", y[1]}, {"uxx", y[2]}, {"alpha", alpha}, {"beta", beta}};
          },
          .conserved = {"alpha", "beta"}};
}

}  // namespace ellcheck::reference::ode
