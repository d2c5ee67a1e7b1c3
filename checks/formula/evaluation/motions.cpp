#include "checks/formula/evaluation/motions.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "checks/formula/equations/equations.hpp"

namespace ellcheck::audit {
namespace {

/// The solver works some 20 bits beyond the digits that it is asked for.
int digits_of_a_motion(Bits precision) {
  return static_cast<int>(std::min<Bits>((precision - 36) * 3 / 10, 300));
}

/// What a motion inherits from its arguments, which must be real.
Approximation inherited_by_motion(std::span<const Approximation> arguments) {
  Approximation worst = worst_of(arguments);
  if (!std::ranges::all_of(arguments, [](const Approximation& x) { return x.mid.is_real(); }))
    worst.kind = std::max(worst.kind, Approximation::Kind::undefined);
  return worst;
}

Answer without_values(std::size_t columns, Approximation::Kind kind, std::string why = "") {
  return {{columns, Approximation::without_value(kind)}, std::move(why)};
}

Answer columns_of(const reference::ode::Sample& sample, std::span<const Approximation> arguments,
                  Bits precision) {
  Real input_error;
  for (const Approximation& argument : arguments) input_error += argument.error;
  // If the motion magnifies `input_error` by more, two precisions disagree and no failure is
  // confirmed.
  const Real error = Real{sample.error, 53} + ldexp(input_error, 8) +
                     ldexp(Real{1, 53}, -digits_of_a_motion(precision) * 10 / 3 - 24);
  const Bits depth = worst_of(arguments).depth;
  Answer answer;
  for (const Real& column : sample.values) {
    const Complex value{Real{column, precision}};
    answer.values.push_back(
        without_noise({value, error * (size_of(value) + 1), Approximation::Kind::finite, depth}));
  }
  return answer;
}

}  // namespace

Answer built_in_motion(const MotionSystem& system, std::span<const Approximation> arguments,
                       Bits precision, Calculator& calculator) {
  const std::size_t width = system.columns.size();
  if (const Approximation worst = inherited_by_motion(arguments); !worst.is_finite())
    return {{width, worst}};
  reference::MotionParameters parameters;
  for (std::size_t i = 1; i < arguments.size(); ++i)
    parameters.emplace(system.parameters[i - 1], arguments[i].mid.re);
  const Real& time = arguments[0].mid.re;
  const double span = std::abs(time.to_double());
  calculator.charge(system.cost.value_or(0) * (0.2 + span) * static_cast<double>(precision) / 128,
                    precision);
  try {
    const auto problem = reference::motion_problem(system.name, parameters, system.columns);
    const auto sample = reference::ode::solve(problem, {&time, 1}, digits_of_a_motion(precision),
                                              static_cast<std::size_t>(200 + 50 * span))[0];
    return sample ? columns_of(*sample, arguments, precision)
                  : without_values(width, Approximation::Kind::unknown);
  } catch (const std::invalid_argument&) {
    return without_values(width, Approximation::Kind::undefined);
  }
}

Answer declared_motion(const Equations& system, std::span<const Approximation> arguments,
                       Bits precision, Calculator& calculator) {
  constexpr double work_of_setting_up = 300;
  constexpr double most_work = 2e6;
  constexpr Bits as_counted = 128;
  const std::size_t width = system.columns().size();
  if (const Approximation worst = inherited_by_motion(arguments); !worst.is_finite())
    return {{width, worst}};
  std::vector<Real> reals;
  for (const Approximation& argument : arguments) reals.push_back(argument.mid.re);
  calculator.charge(work_of_setting_up, as_counted);
  const reference::ode::Attempt attempt = reference::ode::solve_within(
      system.problem(std::span{reals}.subspan(1 + width), std::span{reals}.subspan(1, width)),
      reals[0], digits_of_a_motion(precision),
      std::min(most_work, calculator.deadline() - calculator.work()));
  calculator.charge(attempt.work, as_counted);
  return attempt.sample
             ? columns_of(*attempt.sample, arguments, precision)
             : without_values(width, Approximation::Kind::unknown, system.describe(attempt.stop));
}

}  // namespace ellcheck::audit
