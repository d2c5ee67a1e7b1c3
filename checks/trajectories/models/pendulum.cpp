// The planar pendulum: by its angle or by its bob's place, and simple or physical.

#include <stdexcept>

#include <fmt/format.h>

#include "checks/trajectories/models/parts.hpp"

namespace ellcheck::trajectory {
namespace {

constexpr std::size_t bob_position = 2;
constexpr std::size_t bob_velocity = 5;

std::string rod_name(const MotionValues& values) { return values.contains("arm") ? "arm" : "L"; }

/// That of the simple pendulum with the same motion.
double equivalent_length(const MotionValues& values) {
  if (!values.contains("arm")) return values.at("L");
  const auto [mass, inertia, arm] =
      Vector3{values.at("mass"), values.at("inertia"), values.at("arm")};
  if (!(mass > 0 && arm > 0)) throw std::invalid_argument{"mass and arm must be positive"};
  if (!(inertia >= 0.999 * mass * arm * arm)) {
    throw std::invalid_argument{
        fmt::format("inertia = {} is less than mass arm^2 = {:.6g}, so it cannot be about the "
                    "pivot; add the two",
                    inertia, mass * arm * arm)};
  }
  return inertia / (mass * arm);
}

Vector3 level_part(const Vector3& v, const Vector3& down) { return v - dot(v, down) * down; }

/// The level direction in which theta grows from 0. In a table of two coordinates it is along the
/// first that is not vertical, and in one of three the row shows the plane.
Vector3 across_of(const Names& axes, const MotionValues& values, const MotionValues& row) {
  const Vector3 down = down_of(values);
  const Vector3 pivot = vector_of(values, "pivot.");
  const Vector3 aside = level_part(vector_of(row, "", pivot) - pivot, down);
  const Vector3 sideways = level_part(vector_of(row, "v"), down);
  const double radius = values.at(rod_name(values));
  const bool is_aside = length(aside) > 1e-3 * radius || length(sideways) == 0;
  const Vector3 shown = is_aside ? aside : sideways;

  std::vector<Vector3> tried;
  if (axes.size() == 3 && length(shown) > 0) {
    const double main = std::ranges::max(shown, {}, [](double part) { return std::abs(part); });
    tried.push_back(std::copysign(1.0, main) * direction(shown));
  }
  for (const std::string& axis : axes) tried.push_back(vector_of({{axis, 1.0}}, ""));
  tried.insert(tried.end(), {Vector3{1, 0, 0}, Vector3{0, 1, 0}});
  const auto is_level = [&](const Vector3& v) { return length(level_part(v, down)) > 1e-9; };
  const Vector3 across = direction(level_part(*std::ranges::find_if(tried, is_level), down));
  // A table that has the angle too shows which way it counts: a hinge may turn about +y or -y.
  const double theta = value_or(row, "theta", 0);
  const double by_angle = is_aside ? std::sin(theta) : std::cos(theta) * value_or(row, "omega", 0);
  return by_angle * dot(shown, across) < 0 ? -1 * across + Vector3{} : across;
}

void start_in_plane(const Names& axes, MotionValues& row, MotionValues& values) {
  if (parts_of(values, "gravity.") == 0 && axes.contains("y") && !axes.contains("z"))
    set_vector(values, "gravity.", {0, -1, 0});
  const Vector3 across = across_of(axes, values, row);
  set_vector(values, "across.", across);
  if (parts_of(row, "") < 2) return;
  const Vector3 down = down_of(values);
  const Vector3 pivot = vector_of(values, "pivot.");
  const Vector3 offset = vector_of(row, "", pivot) - pivot;
  const auto [aside, below] = std::pair{dot(offset, across), dot(offset, down)};
  row.emplace("theta", std::atan2(aside, below));
  if (parts_of(row, "v") < 2) return;
  const Vector3 velocity = vector_of(row, "v");
  row.emplace("omega", (below * dot(velocity, across) - aside * dot(velocity, down)) /
                           (aside * aside + below * below));
}

Motion swing(const MotionValues& values, Effort effort) {
  const double theta = values.at("theta0");
  const double omega = values.at("omega0");
  const double rod = equivalent_length(values);
  if (!is_damped(values) && !values.contains(altered::no_sine)) {
    const elliptic::Motion exact{elliptic::Pendulum{theta, omega, values.at("g"), rod}};
    return {exact.facts(), [exact](Instant instant) {
              const auto state = exact(instant.t);
              return State{state.theta, state.omega};
            }};
  }
  Integration wrong;
  wrong.set("pull", values.at("g") / rod);
  wrong.set("radius", values.at(rod_name(values)));
  wrong.add("angle' = rate");
  wrong.add(
      (values.contains(altered::no_sine) ? "rate' = -pull*angle" : "rate' = -pull*sin(angle)") +
      wrong.damping_of("rate", "(radius*rate)^2", values));
  return wrong.from({theta, omega}, effort);
}

Motion swing_in_plane(const MotionValues& values, Effort effort) {
  const double radius = values.at(rod_name(values));
  return seen_as(swing(values, effort),
                 [pivot = vector_of(values, "pivot."), down = radius * down_of(values),
                  across = radius * vector_of(values, "across.")](State state, double) {
                   const auto [sine, cosine] = std::pair{std::sin(state[0]), std::cos(state[0])};
                   state.resize(bob_velocity + 3);
                   put_vector(state, bob_position, pivot + (sine * across + cosine * down));
                   put_vector(state, bob_velocity, state[1] * (cosine * across - sine * down));
                   return state;
                 });
}

std::vector<Constant> pendulum_constants(const Names& axes, const MotionValues& values) {
  const double radius = values.at(rod_name(values));
  const double mass = value_or(values, "mass", 1);
  const double inertia = value_or(values, "inertia", radius * radius);
  const double weight = mass * values.at("g");
  std::vector<Constant> constants{{"energy", {"theta", "omega"}, [=](const State& state, double) {
                                     return inertia * std::pow(state[1], 2) / 2 +
                                            2 * weight * radius *
                                                std::pow(std::sin(state[0] / 2), 2);
                                   }}};
  if (axes.size() < 2) return constants;
  std::vector<std::string> columns{axes.begin(), axes.end()};
  const auto offset = [axes, pivot = vector_of(values, "pivot.")](const State& state) {
    Vector3 found = vector_in(state, bob_position) - pivot;
    for (std::size_t i = 0; i < 3; ++i)
      found[i] *= static_cast<double>(axes.count(std::string{"xyz"[i]}));
    return found;
  };
  constants.push_back(
      {"radius", columns, [=](const State& state, double) { return length(offset(state)); }});
  for (const std::string& axis : axes) columns.push_back("v" + axis);
  constants.push_back(
      {"energy", columns, [=, down = down_of(values)](const State& state, double) {
         return inertia * std::pow(length(vector_in(state, bob_velocity)) / radius, 2) / 2 +
                weight * (radius - dot(offset(state), down));
       }});
  return constants;
}

std::vector<Breach> plane_breaches(const MotionValues& values, const MotionValues& row) {
  std::vector<Breach> found = rod_breaches(values, row, rod_name(values), 2);
  const Vector3 velocity = vector_of(row, "v");
  const Vector3 down = down_of(values);
  const double leaving = dot(velocity, cross(down, vector_of(values, "across.")));
  const double falling = std::sqrt(std::abs(values.at("g")) * values.at(rod_name(values)));
  found.push_back({leaving / (length(velocity) + falling),
                   fmt::format("the bob leaves its vertical plane, at a speed of {:.3g}; give "
                               "gravity=X,Y,Z, or --system spherical-pendulum",
                               std::abs(leaving))});
  return found;
}

}  // namespace

Model pendulum_model(const Setup& setup) {
  Names axes;
  for (const std::string axis : {"x", "y", "z"}) {
    if (setup.has_any({axis, "v" + axis})) axes.insert(axis);
  }
  const bool is_physical = setup.gives_any({"mass", "inertia", "arm"});
  Model model{.name = "pendulum",
              .columns = columns_named({"theta", "omega"}),
              .vectors = {"gravity"},
              .alterations = {altered::damping, altered::drag, altered::no_sine}};
  add_starts(model, {"theta", "omega"});
  model.settings.push_back({"g", 1});
  if (is_physical) model.settings.insert(model.settings.end(), {{"mass"}, {"inertia"}, {"arm"}});
  if (!is_physical) model.settings.push_back({"L", 1});
  model.constants = [axes](const MotionValues& values) { return pendulum_constants(axes, values); };
  model.start = [axes](const Model& self, MotionValues row, Origin& origin) {
    take_gravity(origin.values);
    origin.values.emplace("g", 1);
    if (!origin.values.contains("arm")) origin.values.emplace("L", 1);
    if (!axes.empty()) start_in_plane(axes, row, origin.values);
    take_settings(self, row, origin);
  };
  if (axes.empty()) {
    if (!is_physical) model.printed_by = &motion_system_named(model.name);
    model.solve = swing;
    return model;
  }
  model.columns = columns_named({"theta", "omega", "x", "y", "z", "vx", "vy", "vz"});
  model.vectors.insert("pivot");
  model.solve = swing_in_plane;
  model.breaches = plane_breaches;
  return model;
}

}  // namespace ellcheck::trajectory
