// Systems whose tables have the very columns of their equations.

#include "checks/support/errors.hpp"
#include "checks/systems/declared/declared.hpp"
#include "checks/trajectories/models/parts.hpp"

namespace ellcheck::trajectory {
namespace {

std::optional<std::size_t> place_in(const MotionSystem& system, std::string_view column) {
  const auto found = std::ranges::find(system.state_columns, column);
  if (found == system.state_columns.end()) return std::nullopt;
  return found - system.state_columns.begin();
}

std::vector<Constant> constants_of(const MotionSystem& system, const MotionValues& values) {
  std::vector<Constant> constants;
  for (const Conserved& conserved : system.conserved) {
    std::vector<std::string> columns;
    std::vector<std::optional<std::size_t>> places;  // The time has none.
    for (const std::string& name : conserved.columns) {
      if (places.emplace_back(place_in(system, name))) columns.push_back(name);
    }
    constants.push_back({conserved.name, columns,
                         [&conserved, values, places, arguments = State(places.size())](
                             const State& state, double t) mutable {
                           for (std::size_t i = 0; i < places.size(); ++i)
                             arguments[i] = places[i] ? state[*places[i]] : t;
                           return conserved.value(values, arguments);
                         }});
  }
  return constants;
}

/// `system` must outlive it.
Model model_of(const MotionSystem& system) {
  Model model{.name = system.name,
              .time = system.time,
              .variable = system.variable,
              .printed_by = &system,
              .start = take_settings};
  for (const auto& [name, fallback, required] : system.parameters) {
    if (name == "t0") continue;
    const std::string stem = name.substr(0, name.size() - 1);
    const std::string column = name.ends_with('0') && place_in(system, stem) ? stem : "";
    // What is neither needed nor has a default stands in for a part of the start.
    model.settings.push_back(
        {name, fallback, required, column, !column.empty() || (!required && !fallback)});
  }
  model.constants = [&system](const MotionValues& values) { return constants_of(system, values); };
  return model;
}

/// The closed forms start with phi = psi = 0. Any other start is theirs, turned.
std::vector<std::pair<std::string, Turn>> turns_of(const MotionSystem& system) {
  std::vector<std::pair<std::string, Turn>> turns;
  for (const std::string angle : {"phi", "psi"}) {
    const auto place = place_in(system, angle);
    if (!place) continue;
    std::vector<std::size_t> horizontal;  // Each is followed by its y.
    for (const char* name : {"x", "vx"}) {
      if (const auto x = place_in(system, name)) horizontal.push_back(*x);
    }
    turns.emplace_back(angle, [place, horizontal](State& state, double turn) {
      state[*place] += turn;
      for (const std::size_t i : horizontal) {
        const double x = state[i];
        state[i] = x * std::cos(turn) - state[i + 1] * std::sin(turn);
        state[i + 1] = x * std::sin(turn) + state[i + 1] * std::cos(turn);
      }
    });
  }
  return turns;
}

/// The acceleration of a particle on a line; empty for other systems.
std::string force_of(const MotionSystem& system) {
  if (system.name == "quartic") return "x - x^3/4";
  if (system.name == "cubic") return "x^2 - 1";
  return system.name == "polynomial" ? "a1/2 + a2*x + 3*a3*x^2/2 + 2*a4*x^3" : "";
}

Motion solve_built_in(const MotionSystem& system, const MotionValues& values, Effort effort) {
  Motion motion = motion_of(MotionStart{&system, values}.closed_form());
  if (is_damped(values)) {
    Integration damped;
    for (const char* name : {"a1", "a2", "a3", "a4"}) {
      if (values.contains(name)) damped.set(name, values.at(name));
    }
    damped.add("x' = v");
    damped.add("v' = " + force_of(system) + damped.damping_of("v", "v^2", values));
    return damped.from(motion.at({}), effort);
  }
  for (const auto& [angle, turn] : turns_of(system)) {
    motion = seen_as(std::move(motion),
                     [turn = turn, by = values.at(angle + "0")](State state, double /*t*/) {
                       turn(state, by);
                       return state;
                     });
  }
  return motion;
}

/// Damping acts on the columns that are the rates of others, or on all if there is none. Null if
/// the system has no room for it.
std::shared_ptr<const MotionSystem> with_damping(const MotionSystem& system) {
  const Equations& equations = *system.declared;
  Names rates;
  for (const Equations::Column& column : equations.columns()) {
    const auto rate = equations.definitions().find(column.rate);
    const std::string& name =
        rate == equations.definitions().end() ? column.rate : rate->second.value.syntax->text;
    if (place_in(system, name)) rates.insert(name);
  }
  SystemText text = first_order_text(system);
  for (std::size_t i = 0; i < system.state_columns.size(); ++i) {
    const std::string& column = system.state_columns[i];
    if (rates.empty() || rates.contains(column))
      text.equations[i].text += " - " + std::string{altered::damping} + "*" + column;
  }
  text.parameters.push_back({altered::damping});
  try {
    return declare_system(text);
  } catch (const InputError&) {
    return nullptr;
  }
}

}  // namespace

Model plain_model(const MotionSystem& system) {
  Model model = model_of(system);
  model.columns = columns_named(system.state_columns);
  model.has_euler_angles = place_in(system, "phi").has_value();
  std::vector<Turn> turns;
  for (const auto& [angle, turn] : turns_of(system)) {
    add_starts(model, {angle.c_str()}, 0);
    turns.push_back(turn);
  }
  model.turns = [turns](const MotionValues&) { return turns; };
  if (!force_of(system).empty()) model.alterations = {altered::damping, altered::drag};
  model.solve = [&system](const MotionValues& values, Effort effort) {
    return solve_built_in(system, values, effort);
  };
  return model;
}

Model declared_model(const std::shared_ptr<const MotionSystem>& system) {
  Model model = model_of(*system);
  for (const std::string& name : system->state_columns) model.columns.push_back({name});
  const std::shared_ptr<const MotionSystem> damped = with_damping(*system);
  if (damped) model.alterations = {altered::damping};
  model.start = [](const Model& self, const MotionValues& row, Origin& origin) {
    take_settings(self, row, origin);
    origin.values["t0"] = origin.t0;
  };
  model.solve = [system, damped](const MotionValues& values, Effort effort) {
    return declared_motion(damped && values.contains(altered::damping) ? *damped : *system, values,
                           effort);
  };
  return model;
}

}  // namespace ellcheck::trajectory
