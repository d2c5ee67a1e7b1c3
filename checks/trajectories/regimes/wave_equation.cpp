#include <cmath>

#include "checks/judge/tally.hpp"
#include "checks/support/text.hpp"
#include "checks/trajectories/regimes/jobs.hpp"
#include "checks/trajectories/regimes/points.hpp"
#include "checks/trajectories/regimes/sampling.hpp"

namespace ellcheck {
namespace {

struct OddDerivatives {
  double first = 0;
  double third = 0;
};

/// Central differences on 17 points. The odd part of f, over x, is interpolated in x^2.
OddDerivatives odd_derivatives(const std::function<double(double)>& f, double spacing) {
  constexpr int reach = 8;
  OddDerivatives found;
  for (int k = 1; k <= reach; ++k) {
    double term = (f(k * spacing) - f(-k * spacing)) / (2 * k * spacing);
    double inverse_nodes = 0;
    for (int j = 1; j <= reach; ++j) {
      if (j == k) continue;
      term *= static_cast<double>(j * j) / (j * j - k * k);
      inverse_nodes += 1.0 / (j * j);
    }
    found.first += term;
    found.third -= 6 * term * inverse_nodes / (spacing * spacing);
  }
  return found;
}

/// A power of two, so that each node is a double exactly.
double spacing_for(double rate) { return std::ldexp(1.0, -6 - std::ilogb(rate)); }

/// Relative to max|u| kappa^3, where 1/kappa is the width of a crest.
double wave_residual(const MotionStart& start, const ClosedMotion& wave, Instant at) {
  const auto& values = start.values;
  const double kappa = std::sqrt((values.at("r3") - values.at("r1")) / 12);
  const double size = std::max(std::abs(values.at("r1")), std::abs(values.at("r3")));
  const OddDerivatives space = odd_derivatives(
      [&](double dx) {
        return wave.at({at.t, at.x + dx}).front();
      },
      spacing_for(kappa));
  const OddDerivatives time = odd_derivatives(
      [&](double dt) {
        return wave.at({at.t + dt, at.x}).front();
      },
      spacing_for(kappa * size));
  const double residual = time.first + wave.at(at).front() * space.first + space.third;
  return std::abs(residual) / (size * kappa * kappa * kappa);
}

}  // namespace

WorstPoint residual_point(const MotionStart& wave, Instant instant) {
  const double residual = wave_residual(wave, wave.closed_form(), instant);
  return {.error = residual,
          .input = wave.text(instant),
          .got = format_error(residual),
          .expected = "0",
          .replay = replay_command("residual", wave, instant)};
}

void check_wave_equation(const MotionSystem& wave, const Plan& plan, Results& results) {
  for (const Regime& regime : motion_regimes()) {
    if (regime.system != wave.name) continue;
    const CellKey key = regime_key(regime, ".residual");
    Tally tally{
        {.key = key,
         .candidate = std::string{own_name},
         .section = Section::motions,
         .table = "Residual of the KdV equation",
         .row = wave.title + ", PDE residual",
         .column = regime.name,
         .description = "u_t + u u_x + u_xxx by central differences, near a crest.",
         .unit = "relative",
         .rule = {.tolerance = Tolerance{1e-9,
                                         "a third difference at 1/64 of a crest's width magnifies "
                                         "the rounding of u a million times"}}}};
    Random random{plan.seed, key.id()};
    for (int i = 0; i < plan.by_level(4, 40, 400); ++i) {
      const std::optional<MotionStart> start = draw_start(regime, random);
      if (!start) break;
      const Instant at{static_cast<double>(random.integer(-256, 256)) / 1024,
                       static_cast<double>(random.integer(-256, 256)) / 128};
      WorstPoint point = residual_point({&wave, start->values}, at);
      tally.move_to({{"t", at.t}, {"x", at.x}});
      tally.add(Observation::of_error(point.error), [&] { return point; });
    }
    results.cells.push_back(tally.finish());
  }
}

}  // namespace ellcheck
