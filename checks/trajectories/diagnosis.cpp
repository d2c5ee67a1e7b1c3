#include "checks/trajectories/diagnosis.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "checks/judge/explain/explanation.hpp"
#include "checks/support/errors.hpp"

namespace ellcheck::trajectory {
namespace {

/// The attitudes that follow from the spins of `exact`, by the exponential midpoint rule. They are
/// right to about 1e-4, for the first 400 radians. Beyond those, a row's own attitude stands.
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
    if (steps_left < 0 && reading.rows[i].state.size() > 3)
      q = quaternion_in(reading.rows[i].state, 3);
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
  // The linear motion is the limit of a small one, magnified.
  const double magnified = reading.linearised ? 0x1p40 : 1;
  if (reading.linearised) {
    for (const char* name : {"theta0", "omega0"}) origin.start.values.at(name) /= magnified;
  }
  const ExactMotion exact{layout, origin};
  std::vector<State> states;
  states.reserve(reading.rows.size());
  for (const Row& row : reading.rows) states.push_back(exact.at(row.at));

  const bool has_attitude = reading.spins_in_space || layout.find("qw");
  if (has_attitude && (reading.turned_from_left || reading.gyroscopic_reversed)) {
    turn_by_steps(reading, exact, states);
  }
  for (State& state : states) {
    for (double& value : state) value *= magnified;
    for (std::size_t i = 0; reading.gyroscopic_reversed && i < 3; ++i) state[i] = -state[i];
    if (!reading.spins_in_space) continue;
    const Vector3 spins = quaternion_in(state, 3).turn({state[0], state[1], state[2]});
    state.assign(spins.begin(), spins.end());
  }
  return states;
}

/// The greatest error up to each row of a leg, which is so many rows with a start of their own.
/// Empty if the reading makes an impossible start.
std::vector<double> errors_so_far(const Layout& layout, const Reading& reading, std::size_t leg) {
  std::vector<double> errors;
  try {
    for (Reading part = reading; errors.size() < reading.rows.size();) {
      const auto left = std::span{reading.rows}.subspan(errors.size());
      const auto rows = left.first(std::min(leg, left.size()));
      part.rows.assign(rows.begin(), rows.end());
      const std::vector<State> states = expected_states(layout, part);
      for (std::size_t i = 0; i < states.size(); ++i) {
        const double error = layout.error(rows[i].state, states[i]);
        errors.push_back(i == 0 ? error : std::max(error, errors.back()));
      }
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

/// The first rows, and some of the later ones, as far as the errors are finite.
std::vector<Row> excerpt_of(const Measurement& measured) {
  constexpr std::size_t later_rows = 128;
  std::vector<Sample> chosen = measured.opening;
  const std::size_t stride = measured.samples.size() / later_rows + 1;
  for (std::size_t i = 0; i < measured.samples.size(); i += stride) {
    if (measured.samples[i].row.number > chosen.back().row.number)
      chosen.push_back(measured.samples[i]);
  }
  std::vector<Row> rows;
  for (std::size_t i = 0; i < chosen.size() && std::isfinite(chosen[i].error); ++i)
    rows.push_back(chosen[i].row);
  return rows;
}

struct Supposition {
  Diagnosis diagnosis;
  std::vector<double> errors;  ///< So far, on the scale of the table as it is written.
  double misfit = 0;
};

/// Each mistake that can be made, alone and with another; those that fit best come first.
std::vector<Supposition> suppositions(const Layout& layout, const Reading& plain, std::size_t leg) {
  std::vector<Supposition> found;
  const double size = size_of_rows(layout, plain);
  const auto suppose = [&](const std::vector<const Mistake*>& mistakes) {
    Reading reading = plain;
    for (const Mistake* mistake : mistakes) {
      if (!mistake->allow_for(layout, reading)) return;
    }
    std::vector<double> errors = errors_so_far(layout, reading, leg);
    if (errors.empty()) return;
    const Diagnosis diagnosis{mistakes, std::ranges::max(errors)};
    // Reading a table as degrees shrinks its errors with its values, which is no better a fit. It
    // also makes any motion nearly linear. So it must fit twice as well, and two mistakes ten
    // times.
    const double shrinking = std::fmax(1, size / size_of_rows(layout, reading));
    for (double& error : errors) error *= shrinking;
    const double handicap = (shrinking > 2 ? 2 : 1) * (mistakes.size() > 1 ? 10 : 1);
    found.push_back(
        {diagnosis, errors, std::max(diagnosis.error_left * shrinking, 1e-12 * size) * handicap});
  };
  const std::vector<Mistake>& all = usual_mistakes();
  for (auto first = all.begin(); first != all.end(); ++first) {
    suppose({&*first});
    for (auto second = first + 1; second != all.end(); ++second) {
      if (first->name != second->name) suppose({&*first, &*second});
    }
  }
  std::ranges::stable_sort(found, {}, &Supposition::misfit);
  return found;
}

Diagnosis diagnose_by_legs(const Layout& layout, const Reading& plain, std::size_t leg) {
  const std::vector<double> before = errors_so_far(layout, plain, leg);
  if (before.empty() || std::ranges::max(before) <= 1e-10 * size_of_rows(layout, plain)) return {};

  // A row is explained if a tenth of its error is left. The first ones have too little to tell.
  constexpr double share_left = 0.1;
  const double slight = std::ranges::max(before) / 20;
  std::vector<bool> wrong;
  wrong.reserve(before.size());
  for (const double error : before) wrong.push_back(error > slight);
  const std::vector<Supposition> supposed = suppositions(layout, plain, leg);
  std::vector<Hypothesis> hypotheses;
  hypotheses.reserve(supposed.size());
  for (const Supposition& one : supposed) {
    hypotheses.push_back({.fit = [&](std::size_t i) {
      return Fit{one.errors[i] <= share_left * std::max(before[i], slight), share_left};
    }});
  }
  const std::optional<Explanation> found = explain(hypotheses, wrong);
  return found ? supposed[found->hypothesis].diagnosis : Diagnosis{};
}

}  // namespace

Diagnosis diagnose(const Layout& layout, const MotionValues& given, const Measurement& measured) {
  Reading plain{given, excerpt_of(measured)};
  Diagnosis found = diagnose_by_legs(layout, plain, plain.rows.size());
  if (!found.mistakes.empty()) return found;
  // In a long run a crude integrator's own error hides the mistake, but not over a few rows.
  std::erase_if(plain.given, [&](const auto& value) {
    return value.first == "t0" || !column_started_by(layout.system(), value.first).empty();
  });
  constexpr std::size_t short_leg = 6;
  return {diagnose_by_legs(layout, plain, short_leg).mistakes, NAN};
}

}  // namespace ellcheck::trajectory
