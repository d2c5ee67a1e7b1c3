#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

#include <boost/numeric/odeint/integrate/integrate_times.hpp>

#include "motion_odes/stepper.hpp"

namespace ellcheck::reference::ode {
namespace {

/// Each run's tolerance has at least this many bits more than the last, so that the difference of
/// the two is the error of the looser.
constexpr int least_tightening = 16;
constexpr int most_runs = 9;

/// Our own Taylor method, in the shape of a dense-output stepper, so that Odeint's integrate_times
/// can drive it. It brings its own system, start and steps.
struct OdeintShape {
  using stepper_category = boost::numeric::odeint::dense_output_stepper_tag;

  void initialize(const auto&... /*start*/) {}
  void do_step(const auto& /*system*/) const { stepper->advance(); }
  void calc_state(const Real& time, Stepper::State& state) const { stepper->state_at(time, state); }
  [[nodiscard]] const Stepper::State& current_state() const { return stepper->state(); }
  [[nodiscard]] const Real& current_time() const { return stepper->time(); }
  [[nodiscard]] const Real& current_time_step() const { return stepper->step(); }

  Stepper* stepper;
};

struct Run {
  std::vector<std::vector<Real>> rows;
  std::optional<Stop> stop;

  /// The time at which something other than a limit on work stopped it, or 0.
  [[nodiscard]] double end() const {
    return stop && stop->cause != Stop::Cause::work ? stop->time : 0;
  }
  /// Whether the doubles of Odeint stopped it, which more bits would not change.
  [[nodiscard]] bool is_refused() const {
    return stop && (stop->cause == Stop::Cause::dissent || stop->cause == Stop::Cause::overflow);
  }
};

/// The outputs at as many of the times as it reaches. The times lead away from 0.
Run run_once(const Problem& problem, std::span<const Real> times, int tolerance_bits,
             Allowance& allowance) {
  Stepper stepper{problem, tolerance_bits, tolerance_bits, times.back() < 0, allowance};
  Stepper::State state = stepper.state();
  const Real zero = stepper.time();
  Tape<Real> outputs{{problem.outputs, state.size()}, 0, zero};

  std::vector<Real> stops(times.size() + 1, zero);
  for (std::size_t i = 0; i < times.size(); ++i) {
    mpfr_set(stops[i + 1].get(), times[i].get(), MPFR_RNDN);
  }
  Run run;
  auto& rows = run.rows;
  const auto observe = [&](const Stepper::State& now, const Real& /*time*/) {
    outputs.evaluate(now);
    rows.emplace_back();
    for (std::size_t i = 0; i < problem.outputs.size(); ++i) {
      rows.back().push_back(outputs.result(i)[0]);
    }
  };
  try {
    boost::numeric::odeint::integrate_times(OdeintShape{&stepper}, nullptr, state, stops.begin(),
                                            stops.end(), stepper.step(), observe);
  } catch (const Stopped& stopped) {
    run.stop = stopped.stop;
  }
  rows.erase(rows.begin());
  return run;
}

double disagreement(const std::vector<Real>& coarse, const std::vector<Real>& fine) {
  double greatest = 0;
  for (std::size_t i = 0; i < fine.size(); ++i) {
    const Real difference = abs(coarse[i] - fine[i]);
    const double error = (abs(fine[i]) > 1 ? difference / abs(fine[i]) : difference).to_double();
    if (!std::isfinite(error)) return HUGE_VAL;
    greatest = std::max(greatest, error);
  }
  return greatest;
}

struct Settled {
  std::vector<Sample> samples;
  std::optional<Stop> stop;  ///< Of the last run.
};

/// Samples for the times that two runs agree on. Agreement that follows a disagreement does not
/// count: two wrong runs may both be lingering at the same unstable equilibrium.
Settled settle(const Problem& problem, std::span<const Real> times, int digits,
               Allowance& allowance) {
  const int goal_bits = (digits * 10 + 2) / 3;  // A digit is under 10/3 bits.
  int tolerance_bits = goal_bits + 20;
  Run coarse = run_once(problem, times, tolerance_bits, allowance);
  std::vector<Sample> samples;
  int tighter_by = guard_bits;
  bool extrapolated = false;
  for (int run = 1; run < most_runs && samples.size() < times.size(); ++run) {
    tolerance_bits += tighter_by;
    Run fine = run_once(problem, times, tolerance_bits, allowance);
    const std::size_t compared = std::min(coarse.rows.size(), fine.rows.size());
    double worst = 0;
    for (std::size_t i = samples.size(); i < compared; ++i) {
      const double error = disagreement(coarse.rows[i], fine.rows[i]);
      worst = std::max(worst, error);
      if (worst <= std::ldexp(1.0, -goal_bits)) samples.push_back({fine.rows[i], error});
    }
    // A run whose error takes it across a separatrix may meet a singularity that the true motion
    // does not have. Only one that both runs meet at the same time is believed.
    const bool same_end = std::abs(coarse.end() - fine.end()) <= 0x1p-30 * std::abs(fine.end());
    if (!same_end) worst = HUGE_VAL;
    const bool is_final = allowance.work < 0 || (coarse.is_refused() && fine.is_refused());
    if (is_final || (same_end && samples.size() >= std::max(coarse.rows.size(), fine.rows.size())))
      return {std::move(samples), fine.stop};
    // A small error is proportional to the tolerance. So `fine` is off by worst / 2^tighter_by,
    // which tells how many bits it lacks; 4 more are a margin. If the error is too large for that,
    // or one such extrapolation has already fallen short, the bits grow by half instead.
    const int lacking = worst < 0x1p-8 ? std::ilogb(worst + 0x1p-1000) - tighter_by + goal_bits + 4
                                       : tolerance_bits;
    const bool extrapolate =
        lacking <= least_tightening || (!extrapolated && lacking < tolerance_bits);
    extrapolated = extrapolated || extrapolate;
    tighter_by = extrapolate ? std::max(least_tightening, lacking) : tolerance_bits / 2;
    coarse = std::move(fine);
  }
  return {std::move(samples)};
}

/// How far a run gets, or would get at its pace.
struct Outlook {
  double reach = 0;
  bool stalled = false;
};

Outlook outlook(const Problem& problem, double time, int tolerance_bits, std::size_t step_limit) {
  Allowance allowance{step_limit};
  Stepper stepper{problem, tolerance_bits, tolerance_bits, time < 0, allowance};
  double halfway = 0;
  try {
    for (std::size_t steps = 1, next_look = 1024;; ++steps) {
      stepper.advance();
      const double now = stepper.time().to_double();
      if (std::abs(now) >= std::abs(time)) return {time};
      if (steps < next_look) continue;
      // The pace is steady once twice the steps get about twice as far. It grows in an escape, and
      // falls on the way to a singularity.
      if (now / halfway > 1.5 && now / halfway < 3) {
        return {now * (static_cast<double>(step_limit) / static_cast<double>(steps))};
      }
      halfway = now;
      next_look *= 2;
    }
  } catch (const Stopped&) {
    return {stepper.time().to_double(), true};
  }
}

}  // namespace

std::vector<std::optional<Sample>> solve(const Problem& problem, std::span<const Real> times,
                                         int digits, std::size_t step_limit) {
  if (problem.start.size() != problem.rates.size() || digits < 1 || digits > 300) {
    throw std::invalid_argument{"an ODE needs one rate a variable, and from 1 to 300 digits"};
  }
  std::vector<std::optional<Sample>> samples(times.size());
  for (const bool backward : {false, true}) {
    std::vector<std::size_t> places;
    for (std::size_t i = 0; i < times.size(); ++i) {
      if (times[i].is_finite() && (times[i] < 0) == backward) places.push_back(i);
    }
    if (places.empty()) continue;
    std::sort(places.begin(), places.end(), [&](std::size_t a, std::size_t b) {
      return mpfr_cmpabs(times[a].get(), times[b].get()) < 0;
    });
    std::vector<Real> ordered;
    ordered.reserve(places.size());
    for (const std::size_t place : places) ordered.push_back(times[place]);
    Allowance allowance{step_limit};
    std::vector<Sample> settled = settle(problem, ordered, digits, allowance).samples;
    for (std::size_t i = 0; i < settled.size(); ++i) samples[places[i]] = std::move(settled[i]);
  }
  return samples;
}

Attempt solve_within(const Problem& problem, const Real& time, int digits, double work_limit) {
  Allowance allowance{.work = work_limit};
  Settled settled = settle(problem, {&time, 1}, digits, allowance);
  Attempt attempt{.stop = settled.stop.value_or(Stop{Stop::Cause::sensitivity, time.to_double()}),
                  .work = work_limit - allowance.work};
  if (!settled.samples.empty()) attempt.sample = std::move(settled.samples[0]);
  return attempt;
}

std::optional<double> falls_short_at(const Problem& problem, double time, std::size_t step_limit) {
  constexpr int bits = 70;
  const Outlook first = outlook(problem, time, bits, step_limit);
  double reach = first.reach;
  if (first.stalled) {
    // A true singularity stays put. One that an error off a separatrix causes recedes with each
    // further bit: by a step if the motion settles exponentially, and otherwise by a factor.
    constexpr double most_bits = 3000;  // about those of the last run of `settle`
    const Outlook finer = outlook(problem, time, 2 * bits, step_limit);
    const double gain = finer.reach - first.reach;
    if (finer.stalled && std::abs(gain) <= 0x1p-10 * std::abs(first.reach)) return std::nullopt;
    const double factor = finer.reach / first.reach;
    reach = !finer.stalled ? finer.reach
            : factor > 4   ? first.reach * std::pow(factor, most_bits / bits)
                           : first.reach + gain * most_bits / bits;
  }
  return std::abs(reach) < std::abs(time) ? std::optional{reach} : std::nullopt;
}

}  // namespace ellcheck::reference::ode
