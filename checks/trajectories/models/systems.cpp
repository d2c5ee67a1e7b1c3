// Which model serves a system, for the columns that a table has.

#include "checks/systems/declared/declared.hpp"
#include "checks/trajectories/models/parts.hpp"

namespace ellcheck::trajectory {
namespace {

Column column_named(const std::string& name) {
  const auto is_angle = [](std::string_view word) {
    return word == "theta" || word == "phi" || word == "psi";
  };
  if (is_angle(name)) return {name, "rad", "", true};
  if (name == "omega" || (name.ends_with("dot") && is_angle(name.substr(0, name.size() - 3))))
    return {name, "rad/s"};
  if (name.starts_with('w')) return {name, "rad/s", "spin"};
  if (name.starts_with('q')) return {name, "", "attitude"};
  if (name.starts_with('v')) return {name, "m/s", "velocity"};
  if (name == "rdot" || name == "u") return {name, "m/s"};
  return {name, "m", name == "r" ? "" : "position"};
}

/// `probes` ask for each of its forms, which between them have all its columns.
System with_models(const std::string& name, std::function<Model(const Setup&)> model_for,
                   const std::vector<Setup>& probes = {{}}) {
  System system{.name = name, .model_for = std::move(model_for)};
  for (const Setup& probe : probes) {
    const Model model = system.model_for(probe);
    system.is_wave = model.variable == MotionSystem::Variable::time_and_place;
    for (const Column& column : model.columns) {
      if (std::ranges::count(system.columns, column.name, &Column::name) == 0)
        system.columns.push_back(column);
    }
  }
  return system;
}

System heavy_top(const MotionSystem& in_angles) {
  const auto model_for = [&in_angles](const Setup& setup) {
    return setup.has_any({"theta", "phi", "psi"}) || !setup.has_any({"qw", "w1", "w2", "w3"})
               ? plain_model(in_angles)
               : rigid_body_model(in_angles.name, setup);
  };
  return with_models(in_angles.name, model_for, {{}, {.columns = {"qw"}}});
}

/// A bare t is the polar angle, as `orbit` prints it, unless other columns give that angle.
System central_force(const MotionSystem& by_angle) {
  const auto model_for = [&by_angle](const Setup& setup) {
    const bool has_time = setup.has_any({"t"}) &&
                          (setup.states_time || setup.has_any({"phi", "phidot", "x", "y", "vx"}));
    return has_time ? orbit_model(by_angle.name, setup) : plain_model(by_angle);
  };
  System system =
      with_models(by_angle.name, model_for, {{}, {.columns = {"t"}, .states_time = true}});
  system.aliases = {{"theta", "phi"}, {"angle", "phi"}, {"thetadot", "phidot"}};
  return system;
}

}  // namespace

bool Setup::has_any(std::initializer_list<std::string_view> names) const {
  return std::ranges::any_of(names, [&](std::string_view name) { return columns.contains(name); });
}

bool Setup::gives_any(std::initializer_list<std::string_view> names) const {
  return std::ranges::any_of(names, [&](std::string_view name) { return given.contains(name); });
}

std::vector<Column> columns_named(const std::vector<std::string>& names) {
  std::vector<Column> columns(names.size());
  std::ranges::transform(names, columns.begin(), column_named);
  return columns;
}

System system_named(const std::string& name) {
  if (name == "pendulum") return with_models(name, pendulum_model, {{.columns = {"x"}}});
  if (name == "spherical-pendulum")
    return with_models(name, [](const Setup&) { return spherical_pendulum_model(); });
  if (name == "free-top" || name == "rigid-body") {
    return with_models(name, [name](const Setup& setup) { return rigid_body_model(name, setup); },
                       {{.columns = {"x", "qw"}, .given = {"g"}}});
  }
  if (name == "two-body")
    return with_models(name, [name](const Setup& setup) { return orbit_model(name, setup); });
  if (name == "heavy-top") return heavy_top(motion_system_named(name));
  if (name == "central-force") return central_force(motion_system_named(name));

  const std::shared_ptr<const MotionSystem> found = find_system(name);
  System system = with_models(found->name, [found](const Setup&) {
    return found->declared ? declared_model(found) : plain_model(*found);
  });
  if (found->declared) {
    system.aliases = found->declared->column_aliases();
    system.file = name;
  }
  return system;
}

}  // namespace ellcheck::trajectory
