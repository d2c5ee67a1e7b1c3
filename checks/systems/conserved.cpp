#include "checks/systems/conserved.hpp"

#include <cmath>

#include "checks/systems/quaternion.hpp"

namespace ellcheck::conserved {
namespace {

using Given = const MotionValues&;
using Values = std::span<const double>;

double squared(double x) { return x * x; }
double length(Given /*given*/, Values y) { return std::hypot(y[0], y[1], y[2]); }

Vector3 body_momentum(Given given, Values w) {
  return {given.at("I1") * w[0], given.at("I2") * w[1], given.at("I3") * w[2]};
}

}  // namespace

std::vector<Conserved> of_spiral() {
  return {{"radius", {"x", "y", "z"}, length}, {"speed", {"vx", "vy", "vz"}, length}};
}

std::vector<Conserved> of_quartic() {
  return {{"energy", {"x", "v"}, [](Given, Values y) {
             return squared(y[1]) / 2 + squared(1 - squared(y[0]) / 4);
           }}};
}

std::vector<Conserved> of_cubic() {
  return {{"energy", {"x", "v"}, [](Given, Values y) {
             return squared(y[1]) / 2 + y[0] * (1 - squared(y[0]) / 3);
           }}};
}

std::vector<Conserved> of_polynomial() {
  return {{"energy", {"x", "v"}, [](Given given, Values y) {
             double rise = 0;
             for (const char* name : {"a4", "a3", "a2", "a1"})
               rise = (rise + given.at(name)) * y[0];
             return (squared(y[1]) - rise) / 2;
           }}};
}

std::vector<Conserved> of_pendulum() {
  return {{"energy", {"theta", "omega"}, [](Given given, Values y) {
             const double rod = given.at("L");
             return squared(rod * y[1]) / 2 + 2 * given.at("g") * rod * squared(std::sin(y[0] / 2));
           }}};
}

std::vector<Conserved> of_free_top() {
  std::vector<Conserved> all{
      {"energy",
       {"w1", "w2", "w3"},
       [](Given given, Values w) {
         const Vector3 momentum = body_momentum(given, w);
         return (momentum[0] * w[0] + momentum[1] * w[1] + momentum[2] * w[2]) / 2;
       }},
      {"angular momentum",
       {"w1", "w2", "w3"},
       [](Given given, Values w) { return length(given, body_momentum(given, w)); }},
      {"norm of q", {"qw", "qx", "qy", "qz"}, [](Given, Values q) {
         return Quaternion{q[0], q[1], q[2], q[3]}.norm();
       }}};
  for (const std::size_t axis : {0, 1, 2}) {
    all.push_back({std::string{"angular momentum along "} + "xyz" [axis],
                   { "w1", "w2", "w3", "qw", "qx", "qy", "qz" },
                   [axis](Given given, Values y) {
                     return Quaternion{y[3], y[4], y[5], y[6]}.turn(body_momentum(given, y))[axis];
                   }});
  }
  return all;
}

std::vector<Conserved> of_spherical_pendulum() {
  return {
      {"energy",
       {"vx", "vy", "vz", "z"},
       [](Given given, Values y) { return squared(length(given, y)) / 2 + given.at("g") * y[3]; }},
      {"energy",
       {"theta", "thetadot", "phidot"},
       [](Given given, Values y) {
         const double rod = given.at("L");
         return squared(rod * std::hypot(y[1], y[2] * std::sin(y[0]))) / 2 +
                given.at("g") * rod * std::cos(y[0]);
       }},
      {"angular momentum along z",
       {"x", "y", "vx", "vy"},
       [](Given, Values y) { return y[0] * y[3] - y[1] * y[2]; }},
      {"angular momentum along z",
       {"theta", "phidot"},
       [](Given given, Values y) { return squared(given.at("L") * std::sin(y[0])) * y[1]; }},
      {"radius", {"x", "y", "z"}, length}};
}

std::vector<Conserved> of_heavy_top() {
  const std::vector<std::string> columns{"theta", "phidot", "psidot"};
  const auto spin = [](Values y) { return y[2] + y[1] * std::cos(y[0]); };
  return {{"energy",
           {"theta", "phidot", "psidot", "thetadot"},
           [spin](Given given, Values y) {
             return given.at("I1") * squared(std::hypot(y[3], y[1] * std::sin(y[0]))) / 2 +
                    given.at("I3") * squared(spin(y)) / 2 + given.at("Mgh") * std::cos(y[0]);
           }},
          {"angular momentum along z", columns,
           [spin](Given given, Values y) {
             return given.at("I1") * y[1] * squared(std::sin(y[0])) +
                    given.at("I3") * spin(y) * std::cos(y[0]);
           }},
          {"angular momentum along the axis", columns,
           [spin](Given given, Values y) { return given.at("I3") * spin(y); }}};
}

std::vector<Conserved> of_central_force() {
  return {{"energy", {"r", "rdot"}, [](Given given, Values y) {
             return (squared(y[1]) + squared(given.at("ell") / y[0])) / 2 +
                    given.at("k") * std::pow(y[0], given.at("n"));
           }}};
}

}  // namespace ellcheck::conserved
