#include "motion_odes/odeint/second_opinion.hpp"

#include <algorithm>
#include <cmath>

#include <boost/numeric/odeint/stepper/generation/generation_controlled_runge_kutta.hpp>
#include <boost/numeric/odeint/stepper/generation/generation_runge_kutta_dopri5.hpp>

namespace ellcheck::reference::ode {

bool odeint_confirms(PlainTerms& rates, std::vector<double> from, const std::vector<double>& to,
                     double step) {
  namespace odeint = boost::numeric::odeint;
  using State = std::vector<double>;
  constexpr double tolerance = 1e-10;
  constexpr double agreement = 1e-7;
  constexpr int most_tries = 2000;

  // Each variable in units of its size, and the time in steps. A variable that is all but 0 holds
  // only the rounding of the others.
  const std::size_t size = from.size();
  State rate(size);
  rates.evaluate(from, rate);
  State units(size);
  for (std::size_t i = 0; i < size; ++i)
    units[i] = std::abs(from[i]) + std::abs(to[i]) + std::abs(rate[i] * step);
  const double least = 1e-5 * std::max(1.0, std::ranges::max(units));
  State scaled(size);
  for (std::size_t i = 0; i < size; ++i) {
    units[i] = std::max(units[i], least);
    scaled[i] = from[i] / units[i];
  }
  const auto system = [&](const State& y, State& slope, double /*time*/) {
    for (std::size_t i = 0; i < size; ++i) from[i] = y[i] * units[i];
    rates.evaluate(from, slope);
    for (std::size_t i = 0; i < size; ++i) slope[i] *= step / units[i];
  };

  auto stepper = odeint::make_controlled<odeint::runge_kutta_dopri5<State>>(tolerance, 0.0);
  double time = 0;
  double stride = 0.125;
  for (int tries = 0; time < 1 - 0x1p-40; ++tries) {
    if (tries == most_tries) return false;
    stride = std::min(stride, 1 - time);
    stepper.try_step(system, scaled, time, stride);
  }
  for (std::size_t i = 0; i < size; ++i) {
    if (!(std::abs(scaled[i] - to[i] / units[i]) <= agreement)) return false;
  }
  return true;
}

}  // namespace ellcheck::reference::ode
