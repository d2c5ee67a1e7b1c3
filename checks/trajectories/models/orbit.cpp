// A unit mass in the potential k r^n, in true time. Two bodies have n = -1 and k = -mu.

#include <stdexcept>

#include <fmt/format.h>

#include "checks/trajectories/models/parts.hpp"

namespace ellcheck::trajectory {
namespace {

/// The columns are x, y, z, vx, vy, vz, r, rdot, phi and phidot.
constexpr std::size_t orbit_velocity = 3;
constexpr std::size_t orbit_radius = 6;

struct Potential {
  explicit Potential(const MotionValues& values)
      : n{value_or(values, "n", -1)},
        k{values.contains("mu") ? -values.at("mu") : values.at("k")} {}

  double n;
  double k;
};

State with_polar_columns(State state, double /*t*/ = 0) {
  const Vector3 position = vector_in(state, 0);
  const Vector3 velocity = vector_in(state, orbit_velocity);
  const auto [x, y, z] = position;
  const double r = length(position);
  state.resize(orbit_radius);
  state.insert(state.end(), {r, dot(position, velocity) / r, std::atan2(y, x),
                             cross(position, velocity)[2] / (x * x + y * y)});
  return state;
}

std::pair<Vector3, Vector3> orbit_start(const MotionValues& values) {
  if (!values.contains("r0"))
    return {vector_of(values, "", {}, "0"), vector_of(values, "v", {}, "0")};
  const double r = values.at("r0");
  if (!(r > 0)) throw std::invalid_argument{"r0 must be positive"};
  const Vector3 outward{std::cos(values.at("phi0")), std::sin(values.at("phi0")), 0};
  return {r * outward,
          values.at("rdot0") * outward + values.at("ell") / r * cross({0, 0, 1}, outward)};
}

Motion solve_orbit(const MotionValues& values, Effort effort) {
  const auto [n, k] = Potential{values};
  const auto [position, velocity] = orbit_start(values);
  if (value_or(values, "mu", 1) <= 0) throw std::invalid_argument{"mu must be positive"};
  if (!(length(position) > 0 && std::isfinite(length(position) + length(velocity))))
    throw std::invalid_argument{"an orbit must start with finite values, and off the centre"};
  if (n == -1 && k < 0 && length(cross(position, velocity)) > 0 && !is_damped(values))
    return seen_as(kepler_motion(-k, position, velocity), with_polar_columns);

  Integration equations;
  equations.set("strength", k * n);
  for (const std::string axis : {"x", "y", "z"}) equations.add(fmt::format("{0}' = v{0}", axis));
  for (const std::string axis : {"x", "y", "z"}) {
    equations.add(fmt::format("v{0}' = -pull*{0}{1}", axis,
                              equations.damping_of("v" + axis, "vx^2 + vy^2 + vz^2", values)));
  }
  equations.set("power", n / 2 - 1);
  equations.add("pull = strength*(x^2 + y^2 + z^2)^power");
  State start(orbit_radius);
  put_vector(start, 0, position);
  put_vector(start, orbit_velocity, velocity);
  return seen_as(equations.from(start, effort), with_polar_columns);
}

std::vector<Constant> orbit_constants(const MotionValues& values, bool is_flat) {
  const auto energy = [potential = Potential{values}](double r, double speed) {
    return speed * speed / 2 + potential.k * std::pow(r, potential.n);
  };
  std::vector<std::string> cartesian{"x", "y", "vx", "vy"};
  if (!is_flat) cartesian.insert(cartesian.end(), {"z", "vz"});
  const auto [position, velocity] = orbit_start(values);
  const double ell = length(cross(position, velocity));
  constexpr std::size_t r = orbit_radius;
  return {{"energy", cartesian,
           [=](const State& y, double) {
             return energy(length(vector_in(y, 0)), length(vector_in(y, orbit_velocity)));
           }},
          {"energy",
           {"r", "rdot"},
           [=](const State& y, double) { return energy(y[r], std::hypot(y[r + 1], ell / y[r])); }},
          {"angular momentum", cartesian,
           [](const State& y, double) {
             return length(cross(vector_in(y, 0), vector_in(y, orbit_velocity)));
           }},
          {"angular momentum", {"r", "phidot"}, [](const State& y, double) {
             return y[r] * y[r] * y[r + 3];
           }}};
}

void start_in_polar(const Model& model, MotionValues row, Origin& origin) {
  if (parts_of(row, "") >= 2) {
    const Vector3 position = vector_of(row, "");
    const Vector3 velocity = vector_of(row, "v");
    row.insert({{"r", length(position)}, {"phi", std::atan2(position[1], position[0])}});
    if (parts_of(row, "v") >= 2) row.emplace("rdot", dot(position, velocity) / length(position));
  }
  if (row.contains("r") && row.contains("phidot") &&
      origin.values.emplace("ell", row["r"] * row["r"] * row["phidot"]).second) {
    origin.from_row.emplace_back("ell");
  }
  take_settings(model, row, origin);
}

}  // namespace

Model orbit_model(const std::string& name, const Setup& setup) {
  Model model{
      .name = name,
      .columns = columns_named({"x", "y", "z", "vx", "vy", "vz", "r", "rdot", "phi", "phidot"}),
      .settings =
          name == "two-body" ? std::vector<Setting>{{"mu"}} : std::vector<Setting>{{"n"}, {"k"}},
      .alterations = {altered::damping, altered::drag},
      .start = take_settings,
      .solve = solve_orbit};
  const bool is_flat = !setup.has_any({"z", "vz"});
  const bool is_polar = setup.gives_any({"r0", "rdot0", "ell"}) ||
                        !(setup.has_any({"x", "y", "vx", "vy"}) || setup.gives_any({"x0"}));
  if (is_polar) {
    model.settings.push_back({"ell"});
    add_starts(model, {"r", "rdot"});
    add_starts(model, {"phi"}, 0);
    model.start = start_in_polar;
    model.breaches = [](const MotionValues& values, const MotionValues& row) {
      const double speed = length(orbit_start(values).second);
      return std::vector<Breach>{
          {std::hypot(value_or(row, "z", 0) / values.at("r0"), value_or(row, "vz", 0) / speed),
           "r0, rdot0 and ell start an orbit in the plane z = 0, and this one is not; leave them "
           "out"}};
    };
  } else {
    add_starts(model, {"x", "y", "vx", "vy"});
    add_starts(model, {"z", "vz"}, is_flat ? std::optional{0.0} : std::nullopt);
  }
  model.constants = [is_flat](const MotionValues& values) {
    return orbit_constants(values, is_flat);
  };
  model.turns = [](const MotionValues& values) {
    const auto [position, velocity] = orbit_start(values);
    return std::vector<Turn>{[axis = cross(position, velocity)](State& state, double angle) {
      const Quaternion turn = turn_about(axis, angle);
      for (const std::size_t first : {std::size_t{0}, orbit_velocity})
        put_vector(state, first, turn.turn(vector_in(state, first)));
      state = with_polar_columns(std::move(state));
    }};
  };
  return model;
}

}  // namespace ellcheck::trajectory
