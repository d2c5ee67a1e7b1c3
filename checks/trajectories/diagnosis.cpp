#include "checks/trajectories/diagnosis.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "checks/support/errors.hpp"

namespace ellcheck::trajectory {
namespace {

/// The attitudes that follow from the spins of `exact`, by the exponential midpoint rule. They are
/// right to about 1e-4, and NaN where the rows are too far apart to follow.
void turn_by_steps(const Reading& reading, const ExactMotion& exact, std::vector<State>& states) {
  constexpr double angle_of_a_step = 0.02;
  double steps_left = 20'000;
  const double sign = reading.gyroscopic_reversed ? -1 : 1;
  Quaternion q = exact.origin().attitude;
  double t = exact.origin().t0;
  for (std::size_t i = 0; i < states.size(); ++i) {
    const double gap = reading.rows[i].at.t - t;
    const double speed = std::hypot(states[i][0], states[i][1], states[i][2]);
    const double steps = std::ceil(std::abs(gap) * speed / angle_of_a_step);
    steps_left -= steps;
    if (steps_left < 0) q.w = NAN;
    for (int step = 0; steps_left >= 0 && step < steps; ++step) {
      const State w = exact.at({t + (step + 0.5) * gap / steps});
      const double size = std::hypot(w[0], w[1], w[2]);
      const double half_angle = sign * size * gap / steps / 2;
      const double factor = std::sin(half_angle) / size;
      const Quaternion turn{std::cos(half_angle), factor * w[0], factor * w[1], factor * w[2]};
      q = reading.turned_from_left ? turn * q : q * turn;
    }
    t += gap;
    put_quaternion(states[i], 3, q);
  }
}

/// What a simulation with the reading's mistakes would print, if it made no other errors.
std::vector<State> expected_states(const Layout& layout, const Reading& reading) {
  Origin origin = find_origin(layout, reading.given, reading.rows.front());
  // With the sign of the gyroscopic term reversed, -w obeys the true equations.
  if (reading.gyroscopic_reversed) {
    for (const char* name : {"w1", "w2", "w3"}) origin.start.values.at(name) *= -1;
  }
  if (reading.spins_in_space) origin.start.system = layout.system().with_attitude.get();
  const ExactMotion exact{layout, origin};
  std::vector<State> states;
  states.reserve(reading.rows.size());
  for (const Row& row : reading.rows) states.push_back(exact.at(row.at));

  const bool has_attitude = reading.spins_in_space || layout.find("qw");
  if (has_attitude && (reading.turned_from_left || reading.gyroscopic_reversed)) {
    turn_by_steps(reading, exact, states);
  }
  for (State& state : states) {
    for (std::size_t i = 0; reading.gyroscopic_reversed && i < 3; ++i) state[i] = -state[i];
    if (!reading.spins_in_space) continue;
    const Vector3 spins = quaternion_in(state, 3).turn({state[0], state[1], state[2]});
    state.assign(spins.begin(), spins.end());
  }
  return states;
}

/// The greatest error up to each row. Empty if the reading makes an impossible start.
std::vector<double> errors_so_far(const Layout& layout, const Reading& reading) {
  std::vector<double> errors;
  try {
    const std::vector<State> states = expected_states(layout, reading);
    for (std::size_t i = 0; i < states.size(); ++i) {
      const double error = layout.error(reading.rows[i].state, states[i]);
      errors.push_back(i == 0 ? error : std::max(error, errors.back()));
    }
  } catch (const std::invalid_argument&) {
    return {};
  } catch (const InputError&) {
    return {};
  }
  return errors;
}

double size_of_rows(const Layout& layout, const Reading& reading) {
  double size = 0;
  for (const Row& row : reading.rows) size = std::max(size, layout.size_of(row.state));
  return size;
}

/// The first rows, and some of the later ones.
std::vector<Row> excerpt_of(const Measurement& measured) {
  constexpr std::size_t later_rows = 128;
  std::vector<Row> rows;
  rows.reserve(measured.opening.size() + later_rows);
  for (const Sample& sample : measured.opening) rows.push_back(sample.row);
  const std::size_t stride = measured.samples.size() / later_rows + 1;
  for (std::size_t i = 0; i < measured.samples.size(); i += stride) {
    const Row& row = measured.samples[i].row;
    if (row.number > rows.back().number) rows.push_back(row);
  }
  return rows;
}

/// The least share of the error that is left, over any first part of the run. The integrator's own
/// error may hide a mistake later on, but a part counts only if it has some rows and a real error.
double share_left(const std::vector<double>& before, const std::vector<double>& after) {
  constexpr std::size_t fewest_rows = 8;
  double greatest = 0;
  for (const double error : before) greatest = std::isfinite(error) ? error : greatest;
  double least = HUGE_VAL;
  for (std::size_t i = std::min(fewest_rows, before.size()) - 1; i < after.size(); ++i) {
    const bool real = std::isfinite(before[i]) && before[i] >= std::min(greatest, 1.0) / 20;
    if (real) least = std::min(least, after[i] / before[i]);
  }
  return least;
}

}  // namespace

Diagnosis diagnose(const Layout& layout, const MotionValues& given, const Measurement& measured) {
  // A mistake must leave under a twentieth of the error, and two must do ten times better than one.
  // Among equals the first in the list stays, so another must be twice as good.
  constexpr double fits = 0.05;
  const Reading plain{given, excerpt_of(measured)};
  const std::vector<double> before = errors_so_far(layout, plain);
  if (before.empty() || before.back() <= 1e-10 * measured.size) return {};

  Diagnosis best;
  double to_beat = fits;
  const auto consider = [&](std::vector<const Mistake*> mistakes) {
    Reading reading = plain;
    for (const Mistake* mistake : mistakes) {
      if (!mistake->allow_for(layout, reading)) return;
    }
    const std::vector<double> after = errors_so_far(layout, reading);
    // Reading a table as degrees shrinks its errors with its values, which is no better a fit.
    const double shrinking = size_of_rows(layout, plain) / size_of_rows(layout, reading);
    const double share = share_left(before, after) * std::max(1.0, shrinking);
    if (!(share < to_beat)) return;
    best = {std::move(mistakes), after.back()};
    to_beat = share / 2;
  };
  const std::vector<Mistake>& all = usual_mistakes();
  for (const Mistake& mistake : all) consider({&mistake});
  to_beat /= 5;
  for (std::size_t i = 0; i < all.size() && to_beat > 1e-12; ++i) {
    for (std::size_t j = i + 1; j < all.size(); ++j) {
      if (all[i].name != all[j].name) consider({&all[i], &all[j]});
    }
  }
  return best;
}

}  // namespace ellcheck::trajectory
