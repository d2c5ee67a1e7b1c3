// Joins each system of the reference to its closed form in the library.

#include "checks/systems/system.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "checks/formula/equations/equations.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"
#include "motions/closed_form.hpp"

namespace ellcheck {
namespace {

using elliptic::MotionForm;

template <class System>
concept TakesAForm = requires(System system) {
  system.form;
};

template <class System>
constexpr std::size_t printed_columns = sizeof(typename System::State) / sizeof(double);

template <class System>
ClosedMotion wrap_motion(System system, MotionForm form, const MotionKernels& kernels,
                         std::size_t state_columns = printed_columns<System>) {
  if constexpr (TakesAForm<System>) system.form = form;
  const auto shared = closed_form(system, kernels);
  return {shared->facts(),
          [shared](Instant instant) {
            const auto row = shared->at(instant.t, instant.x);
            return std::vector<double>(row.begin(), row.begin() + printed_columns<System>);
          },
          [shared, state_columns](Instant instant) {
            const auto row = shared->with_rates(instant.t, instant.x);
            return std::vector<double>(row.data(), row.data() + state_columns);
          }};
}

/// Completes a row from the reference's declaration. Its `count` parameters are the members of
/// System, and its first columns those of System::State, in order.
template <class System, std::size_t count>
MotionSystem solved_by(MotionSystem row) {
  const reference::DeclaredSystem& declared = reference::declared_system(row.equations);
  for (const std::string& name : declared.parameters) {
    const bool is_one = name == "g" || name == "L";
    row.parameters.push_back({name, is_one ? std::optional{1.0} : std::nullopt});
  }
  row.columns = declared.columns;
  row.columns.resize(printed_columns<System>);
  // The state of a wave is u; its derivatives along x belong to the equation of its profile.
  row.state_columns = row.is_wave() ? row.columns : declared.columns;
  row.has_two_forms = TakesAForm<System>;
  row.solve = [&declared, width = row.state_columns.size()](
                  const MotionValues& values, MotionForm form, const MotionKernels& kernels) {
    std::array<double, count> members{};
    for (std::size_t i = 0; i < declared.parameters.size(); ++i) {
      members.at(i) = values.at(declared.parameters[i]);
    }
    return wrap_motion(std::apply([](auto... member) { return System{member...}; }, members), form,
                       kernels, width);
  };
  return row;
}

std::size_t middle_axis(const MotionValues& values) {
  const std::array moments{values.at("I1"), values.at("I2"), values.at("I3")};
  std::array<std::size_t, 3> order{0, 1, 2};
  std::stable_sort(order.begin(), order.end(),
                   [&](std::size_t a, std::size_t b) { return moments[a] < moments[b]; });
  return order[1];
}

/// The starting velocity of a polynomial flow, where a0 and the direction are given in its place.
void derive_velocity(reference::MotionParameters& parameters) {
  if (parameters.contains("v0")) return;
  reference::Real squared = reference::Real::zero(derived_bits);
  for (const char* name : {"a4", "a3", "a2", "a1", "a0"}) {
    squared = squared * parameters["x0"] + parameters[name];
  }
  parameters["v0"] = parameters["direction"] < 0 ? -sqrt(squared) : sqrt(squared);
}

ClosedMotion solve_polynomial(const MotionValues& values, MotionForm form,
                              const MotionKernels& kernels) {
  elliptic::PolynomialFlow flow{.x0 = values.at("x0")};
  for (std::size_t i = 0; i < flow.a.size(); ++i) {
    const auto found = values.find("a" + std::to_string(i));
    if (found != values.end()) flow.a[i] = found->second;
  }
  if (values.contains("v0")) {
    if (values.contains("a0") || values.contains("direction")) {
      throw std::invalid_argument{"v0 fixes a0 and the direction, so give either v0 or those"};
    }
    flow.v0 = values.at("v0");
  } else if (values.contains("direction")) {
    const double direction = values.at("direction");
    if (direction != 1 && direction != -1) {
      throw std::invalid_argument{"direction = " + format_exactly(direction) + " must be 1 or -1"};
    }
    flow.backward = direction < 0;
  }
  return wrap_motion(flow, form, kernels);
}

}  // namespace

const std::vector<MotionSystem>& motion_systems() {
  using namespace elliptic;
  using enum MotionSystem::Variable;
  // clang-format off
  static const auto oriented_top = std::make_shared<const MotionSystem>(
      solved_by<FreeTopWithAttitude, 6>({.name = "free-top", .title = "Free top with its attitude",
          .facts_in = {.bounded = middle_axis, .repeating = 3}, .conserved = conserved::of_free_top(),
          .option = " --attitude", .equations = "free-top-attitude"}));
  static const std::vector<MotionSystem> systems{
      solved_by<SeiffertSpiral, 1>({.name = "seiffert", .title = "Seiffert's spiral", .time = "arc length",
          .facts_in = {.bounded = [](const MotionValues&) { return 2; }}, .conserved = conserved::of_spiral()}),
      solved_by<QuarticPotential, 2>({.name = "quartic", .title = "Quartic potential",
          .conserved = conserved::of_quartic()}),
      solved_by<CubicPotential, 2>({.name = "cubic", .title = "Cubic potential",
          .conserved = conserved::of_cubic()}),
      solved_by<Pendulum, 4>({.name = "pendulum", .title = "Planar pendulum",
          .facts_in = {.advancing = {0}}, .conserved = conserved::of_pendulum()}),
      solved_by<FreeTop, 6>({.name = "free-top", .title = "Free top",
          .facts_in = {.bounded = middle_axis}, .conserved = conserved::of_free_top(),
          .with_attitude = oriented_top}),
      solved_by<SphericalPendulum, 5>({.name = "spherical-pendulum", .title = "Spherical pendulum",
          .facts_in = {.advancing = {1}, .repeating = 2, .full_turn_sign = "thetadot0"},
          .conserved = conserved::of_spherical_pendulum()}),
      solved_by<HeavyTop, 7>({.name = "heavy-top", .title = "Heavy top",
          .facts_in = {.advancing = {1, 2}, .full_turn_sign = "thetadot0"},
          .conserved = conserved::of_heavy_top()}),
      solved_by<CentralForce, 5>({.name = "central-force", .title = "Central force", .time = "polar angle",
          .variable = polar_angle, .conserved = conserved::of_central_force()}),
      solved_by<KdvWave, 3>({.name = "kdv", .title = "KdV wave", .variable = time_and_place}),
      {.name = "polynomial", .title = "Polynomial flow", .conserved = conserved::of_polynomial(),
       .parameters = {{"a0", {}, false}, {"a1", 0}, {"a2", 0}, {"a3", 0}, {"a4", 0}, {"x0"},
                      {"v0", {}, false}, {"direction", {}, false}},
       .columns = {"x", "v"}, .state_columns = {"x", "v"}, .solve = solve_polynomial,
       .derive_parameters = derive_velocity},
  };
  // clang-format on
  return systems;
}

const MotionSystem& motion_system_named(std::string_view name) {
  std::vector<std::string> names;
  for (const MotionSystem& system : motion_systems()) {
    if (system.name == name) return system;
    names.push_back(system.name);
  }
  for (const LoggedSystem& system : logged_systems) {
    if (system.name == name) throw InputError{std::string{name} + " is a system for 'grade' only"};
    names.emplace_back(system.name);
  }
  const std::string hint = suggestion(name, names);
  throw InputError{"unknown system '" + printable(name, 60) + "'" +
                   (hint.empty() ? "; give a file, or one of " + join(names, ", ") : hint)};
}

ClosedMotion MotionStart::closed_form() const {
  return system->solve(values, form, elliptic::detail::motions::own_kernels());
}

std::string MotionStart::text() const {
  std::vector<std::string> words;
  for (const MotionSystem::Parameter& parameter : system->parameters) {
    const auto found = values.find(parameter.name);
    if (found != values.end()) words.push_back(found->first + "=" + format_exactly(found->second));
  }
  return join(words, " ");
}

std::string MotionStart::text(Instant instant) const {
  return text() + " t=" + format_exactly(instant.t) +
         (system->is_wave() ? " x=" + format_exactly(instant.x) : "");
}

std::string MotionStart::replay(Instant instant) const {
  return "ellcheck orbit " +
         (system->declared ? shell_quote(system->declared->text().file) : system->name) + " " +
         text(instant) + system->option +
         (form == MotionForm::weierstrass ? " --form weierstrass" : "") + " --check";
}

}  // namespace ellcheck
