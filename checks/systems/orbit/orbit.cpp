#include "checks/systems/orbit/orbit.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "checks/input/table/assignments.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"
#include "checks/systems/blame.hpp"
#include "checks/systems/declared/declared.hpp"
#include "checks/systems/orbit/times.hpp"

namespace ellcheck {
namespace {

std::string systems_with_two_forms() {
  std::vector<std::string> names;
  for (const MotionSystem& system : motion_systems()) {
    if (system.has_two_forms) names.push_back(system.name);
  }
  return join(std::span{names}.first(names.size() - 1), ", ") + " and " + names.back();
}

std::vector<Instant> read_instants(const MotionSystem& system, const Assignments& given) {
  const auto times = [&](const std::string& name) {
    if (!given.has(name)) {
      throw InputError{system.name + " needs " + name + ": a list such as " + name +
                       "=0.5,1,2, or start:stop:count such as " + name + "=0:10:101"};
    }
    return read_times(name, given.text(name));
  };
  const std::vector<double> ts = times("t");
  const std::vector<double> xs = system.is_wave() ? times("x") : std::vector{0.0};
  if (ts.size() * xs.size() > most_instants) {
    throw InputError{"t and x make more than " + std::to_string(most_instants) + " rows"};
  }
  std::vector<Instant> instants;
  instants.reserve(ts.size() * xs.size());
  for (const double t : ts) {
    for (const double x : xs) instants.push_back({t, x});
  }
  return instants;
}

/// Puts the integrator's values beside those of the closed form, and reaches the verdict.
void check_rows(const Orbit& orbit, OrbitTable& table) {
  require_within_reach(orbit.start, orbit.instants);
  const std::vector<OdeRow> truth = integrate_motion(orbit.start, orbit.instants);
  std::size_t worst = 0;
  double worst_error = 0;
  for (std::size_t i = 0; i < truth.size(); ++i) {
    const std::vector<double> values = std::exchange(table.rows[i], {});
    for (std::size_t j = 0; j < values.size(); ++j) {
      const reference::Real integrated = truth[i] ? (*truth[i])[j] : reference::Real{NAN, 53};
      table.rows[i].insert(table.rows[i].end(), {values[j], integrated.to_double() + 0.0,
                                                 (values[j] - integrated).to_double() + 0.0});
    }
    if (!truth[i]) continue;
    const double periods = periods_elapsed(orbit.start, orbit.motion.facts, orbit.instants[i]);
    if (const double error = motion_error(values, *truth[i], periods); error > worst_error) {
      worst = i;
      worst_error = error;
    }
  }

  const auto undecided = std::count(truth.begin(), truth.end(), std::nullopt);
  const std::string figures = "greatest error " + format_error(worst_error) + " x (1 + periods), " +
                              "budget " + format_error(motion_budget().limit);
  if (worst_error > motion_budget().limit) {
    const Instant instant = orbit.instants[worst];
    table.verdict = Verdict::fail;
    table.judgement =
        "fail at t=" + format_exactly(instant.t) + ": " + figures + "; " +
        assign_blame(orbit.start, instant, orbit.motion.at(instant), *truth[worst]).explanation;
  } else if (undecided > 0) {
    table.verdict = Verdict::undecided;
    table.judgement = "undecided: the integrator could not settle " + std::to_string(undecided) +
                      " of " + std::to_string(truth.size()) + " rows";
  } else {
    table.judgement = "pass: " + figures;
  }
}

/// A motion counts the time from its start, and `orbit` from 0.
double time_of_start(const Orbit& orbit) {
  const auto given = orbit.start.values.find("t0");
  return given == orbit.start.values.end() ? 0 : given->second;
}

void account_for_integration(const Orbit& orbit, bool check, OrbitTable& table) {
  const auto [first, last] = std::ranges::minmax(orbit.instants, {}, &Instant::t);
  if (check) table.judgement = "pass: two Taylor runs agree, and Odeint confirms each step";
  for (const double time : {first.t, last.t}) {
    const std::optional<MotionEnd> end =
        orbit.motion.end_before(time - time_of_start(orbit), time_of_start(orbit));
    if (!end) continue;
    if (end->is_blow_up) throw InputError{end->text + ", before t = " + format_exactly(time)};
    table.verdict = Verdict::undecided;
    table.judgement = "undecided: " + end->text;
  }
}

}  // namespace

Orbit read_orbit(std::span<const std::string> words, elliptic::MotionForm form, bool attitude,
                 bool needs_times) {
  if (words.empty() || words.front().find('=') != std::string::npos) {
    throw InputError{"name a system, as in 'ellcheck orbit pendulum theta0=1 omega0=0 t=0:10:11'"};
  }
  const std::shared_ptr<const MotionSystem> named = find_system(words.front());
  if (attitude && !named->with_attitude) {
    throw InputError{"--attitude is for free-top, not for " + named->name};
  }
  Orbit orbit{attitude ? named->with_attitude : named};
  const MotionSystem& system = *orbit.system;
  if (form == elliptic::MotionForm::weierstrass && !system.has_two_forms) {
    throw InputError{system.name + " has one form; --form is for " + systems_with_two_forms()};
  }
  const Assignments given{with_own_start_names(
      system.declared ? system.declared->column_aliases() : std::map<std::string, std::string>{},
      words.subspan(1))};
  std::vector<std::string> names;
  names.reserve(system.parameters.size());
  for (const auto& parameter : system.parameters) names.push_back(parameter.name);
  names.emplace_back("t");
  if (system.is_wave()) names.emplace_back("x");
  given.allow_only(names, system.name);

  orbit.start = {&system, {}, form};
  std::vector<std::string> missing;
  for (const auto& [name, fallback, required] : system.parameters) {
    if (given.has(name)) {
      orbit.start.values[name] = given.real(name);
    } else if (fallback) {
      orbit.start.values[name] = *fallback;
    } else if (required) {
      missing.push_back(name);
    }
  }
  if (!missing.empty()) throw InputError{system.name + " needs " + join(missing, ", ")};
  try {
    orbit.motion = orbit.start.closed_form();
    orbit.polynomial = polynomial_form(orbit.start);
    if (orbit.polynomial) orbit.motion.facts = orbit.polynomial->flow.closed_form().facts;
  } catch (const std::invalid_argument& impossible) {
    throw InputError{impossible.what()};
  }
  if (const double t0 = time_of_start(orbit); t0 != 0)
    orbit.motion.at = [at = orbit.motion.at, t0](Instant instant) { return at({instant.t - t0}); };
  if (needs_times) orbit.instants = read_instants(system, given);
  return orbit;
}

OrbitTable tabulate(const Orbit& orbit, bool check) {
  const MotionSystem& system = *orbit.start.system;
  OrbitTable table{{"t"}};
  if (system.declared) account_for_integration(orbit, std::exchange(check, false), table);
  if (system.is_wave()) table.columns.emplace_back("x");
  for (const std::string& name : system.columns) {
    table.columns.push_back(name);
    if (check) table.columns.insert(table.columns.end(), {name + "_ode", name + "_diff"});
  }
  try {
    for (const Instant instant : orbit.instants) table.rows.push_back(orbit.motion.at(instant));
  } catch (const std::logic_error& outside) {
    throw InputError{outside.what()};
  }
  if (check) check_rows(orbit, table);
  for (std::size_t i = 0; i < table.rows.size(); ++i) {
    std::vector<double>& row = table.rows[i];
    if (system.is_wave()) row.insert(row.begin(), orbit.instants[i].x);
    row.insert(row.begin(), orbit.instants[i].t);
  }
  return table;
}

}  // namespace ellcheck
