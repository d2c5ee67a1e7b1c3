#include "checks/trajectories/regimes/points.hpp"

#include <cmath>

#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

WorstPoint point_with(const std::vector<std::string>& columns, const MotionStart& start,
                      Instant instant, std::span<const double> values, const OdeRow& truth) {
  std::vector<std::string> got;
  std::vector<std::string> expected;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    const std::string name = columns[i] + "=";
    got.push_back(name + (i < values.size() ? format_exactly(values[i]) : "refused"));
    expected.push_back(name + (truth ? to_text((*truth)[i], 18) : "undecided"));
  }
  return {.input = start.text(instant),
          .got = join(got, " "),
          .expected = join(expected, " "),
          .replay = start.replay(instant)};
}

}  // namespace

WorstPoint motion_point(const MotionStart& start, Instant instant, std::span<const double> values,
                        const OdeRow& truth) {
  return point_with(start.system->columns, start, instant, values, truth);
}

MotionRows closed_rows(const MotionStart& start, std::span<const Instant> instants) {
  MotionRows rows(instants.size());
  try {
    const ClosedMotion motion = start.closed_form();
    for (std::size_t i = 0; i < rows.size(); ++i) rows[i] = motion.at(instants[i]);
  } catch (const std::logic_error&) {
    // The empty rows count as failures.
  }
  return rows;
}

WorstPoint facts_point(const MotionTrial& trial, std::size_t i) {
  const OdeRow& truth = trial.truth[i];
  WorstPoint point = motion_point(trial.start, trial.instants[i], {}, truth);
  point.error = truth ? facts_error(trial, i, *truth) : NAN;
  point.got = "period " + format_exactly(trial.facts.period) + ", turning points " +
              format_exactly(trial.facts.turning_points[0]) + " and " +
              format_exactly(trial.facts.turning_points[1]);
  point.replay = replay_command("facts", trial.start, trial.instants[i]);
  return point;
}

WorstPoint two_forms_point(const MotionTrial& trial, std::size_t i, std::span<const double> jacobi,
                           std::span<const double> weierstrass) {
  const OdeRow expected = jacobi.empty() ? OdeRow{} : as_reals(jacobi);
  WorstPoint point = motion_point(trial.start, trial.instants[i], weierstrass, expected);
  point.error = expected ? motion_error(weierstrass, *expected, trial.periods(i)) : HUGE_VAL;
  point.replay = replay_command("two-forms", trial.start, trial.instants[i]);
  return point;
}

WorstPoint plain_odeint_point(const MotionTrial& trial, std::size_t i,
                              std::span<const double> values) {
  const OdeRow& truth = trial.truth[i];
  WorstPoint point = motion_point(trial.start, trial.instants[i], values, truth);
  point.error = truth ? motion_error(values, *truth, trial.periods(i)) : NAN;
  point.replay = replay_command("plain-odeint", trial.start, trial.instants[i]);
  return point;
}

WorstPoint odeint_point(const MotionStart& start, Instant instant, const OdeRow& truth) {
  const std::vector<double> values = start.closed_form().whole_state(instant);
  WorstPoint point = point_with(start.system->state_columns, start, instant, values, truth);
  point.error = truth ? motion_error(values, *truth, 0) : NAN;
  point.replay = replay_command("odeint", start, instant);
  return point;
}

std::string replay_command(std::string_view check, const MotionStart& start, Instant instant) {
  return "ellcheck replay " + std::string{check} + ' ' + start.system->name + ' ' +
         start.text(instant) + start.system->option;
}

const std::vector<std::string>& motion_replays() {
  static const std::vector<std::string> checks{"facts", "two-forms", "odeint", "plain-odeint",
                                               "residual"};
  return checks;
}

WorstPoint replay_motion(std::string_view check, const MotionStart& start, Instant instant) {
  const MotionSystem& system = *start.system;
  if ((check == "residual" && !system.is_wave()) || (check == "two-forms" && !system.has_two_forms))
    throw InputError{"the check " + std::string{check} + " is not for " + printable(system.name)};
  if (check == "residual") return residual_point(start, instant);
  MotionTrial trial{start, start.closed_form().facts, {instant}};
  const double time = own_time(start, instant).to_double();
  if (time <= trial.facts.lifetime[0] || time >= trial.facts.lifetime[1])
    throw InputError{"the motion has blown up before that time"};
  if (check == "two-forms") {
    MotionStart other = start;
    other.form = elliptic::MotionForm::weierstrass;
    return two_forms_point(trial, 0, closed_rows(start, trial.instants).front(),
                           closed_rows(other, trial.instants).front());
  }
  // No check goes further, and the integrators would take hours.
  constexpr double most_periods = 2000;
  if (trial.periods(0) > most_periods) throw InputError{"that time is more than 2000 periods away"};
  if (check == "odeint")
    return odeint_point(start, instant, integrate_by_odeint(start, trial.instants).front());
  trial.truth = integrate_motion(start, trial.instants, ode_digits, patient_steps);
  if (check == "facts") return facts_point(trial, 0);
  return plain_odeint_point(trial, 0, integrate_plainly(start, trial.instants).rows.front());
}

}  // namespace ellcheck
