#include "checks/systems/blame.hpp"

#include <algorithm>
#include <cmath>

#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

/// Whether Runge-Kutta, for all its error, plainly sides with the closed form.
bool runge_kutta_sides_with(const MotionStart& start, Instant instant,
                            std::span<const double> values,
                            std::span<const reference::Real> integrated) {
  const std::vector<double> plain = integrate_plainly(start, {&instant, 1}).rows.front();
  return 100 * motion_error(plain, as_reals(values), 0) < motion_error(plain, integrated, 0);
}

}  // namespace

Blame assign_blame(const MotionStart& start, Instant instant, std::span<const double> values,
                   std::span<const reference::Real> integrated) {
  std::vector<double> exact;
  double periods = 0;
  try {
    const ClosedMotion motion = start.system->solve(start.values, start.form, reference_kernels());
    periods = periods_elapsed(start, motion.facts, instant);
    exact = motion.at(instant);
  } catch (const std::logic_error&) {
    // A refusal counts as an infinite error.
  } catch (const std::runtime_error& failure) {
    return {Culprit::unknown, std::string{"no culprit found: "} + failure.what()};
  }
  const double limit = motion_budget().limit;
  const double left = motion_error(exact, integrated, periods);
  if (left <= limit) {
    return {Culprit::function_evaluation,
            "the function evaluation is at fault: with the reference's functions, the same "
            "formula is within " +
                format_error(left) + " of the integrator"};
  }

  const OdeRow again =
      integrate_motion(start, {&instant, 1}, 2 * ode_digits, patient_steps).front();
  if (!again) return {Culprit::unknown, "no culprit found: a tighter integration is undecided"};
  if (motion_error(exact, *again, periods) <= limit) {
    const bool alone = motion_error(values, *again, periods) <= limit;
    return {Culprit::integrator,
            std::string{"the integrator is at fault: to twice the digits, it agrees with the "} +
                (alone ? "closed form" : "formula, though not with the library's functions")};
  }
  if (runge_kutta_sides_with(start, instant, exact, integrated)) {
    return {Culprit::integrator,
            "the integrator is at fault: Runge-Kutta agrees with the closed form instead"};
  }
  return {Culprit::formula,
          "the formula is at fault: with the reference's functions it is still off by " +
              format_error(left) + ", and an integration to twice the digits confirms that"};
}

}  // namespace ellcheck
