// The closed forms against Odeint's own stepper. The other checks of a regime rest on our Taylor
// method, so this one would show a mistake that it shared with the library.

#include <algorithm>
#include <cmath>

#include "checks/judge/tally.hpp"
#include "checks/support/text.hpp"
#include "checks/systems/comparison.hpp"
#include "checks/trajectories/regimes/jobs.hpp"
#include "checks/trajectories/regimes/points.hpp"
#include "checks/trajectories/regimes/sampling.hpp"

namespace ellcheck {
namespace {

/// Three instants on one side of the start, leading away from it.
std::vector<Instant> witnessed_instants(const MotionSystem& system,
                                        const elliptic::MotionFacts& facts, double longest,
                                        bool ahead, Random& random) {
  const double end = std::abs(facts.lifetime[ahead ? 1 : 0]);
  const double reach = std::min({longest, 1.25 * facts.period, 0.9 * end}) * (ahead ? 1 : -0.25);
  std::vector<Instant> instants;
  for (const double share : {random.uniform(0.01, 0.4), random.uniform(0.5, 0.9), 1.0}) {
    instants.push_back(system.is_wave() ? Instant{0, share * reach} : Instant{share * reach});
  }
  return instants;
}

}  // namespace

void check_against_odeint(const Regime& regime, const MotionSystem& system, const Plan& plan,
                          Results& results) {
  // Beside a separatrix, errors grow by about e^t. So far, the stepper's stay below a double's.
  const double longest = plan.by_level(2, 6, 6);
  const CellKey key = regime_key(regime, ".odeint");
  Tally tally{
      {.key = key,
       .candidate = std::string{own_name},
       .section = Section::motions,
       .table = "Closed form against Odeint's Bulirsch-Stoer stepper in 128 bits",
       .row = system.title + ", Odeint",
       .column = regime.name,
       .description = "Random starts, with their rates, followed both ways for up to 1.25 "
                      "periods or " +
                      format_exactly(longest) + " units of time.",
       .unit = "relative",
       .rule = {.tolerance =
                    Tolerance{0x1p-52,
                              "one ulp of max(1, |value|): half for the rounding of the closed "
                              "form, and half for the stepper at a tolerance of 1e-24"}},
       .revision = std::max<std::uint64_t>(regime.since, 2)}};
  Random random{plan.seed, key.id()};
  for (int i = 0; i < plan.by_level(1, 1, 8); ++i) {
    std::optional<MotionStart> start = draw_start(regime, random);
    if (!start) break;
    start->system = &system;
    const ClosedMotion motion = start->closed_form();
    for (const bool ahead : {false, true}) {
      const std::vector<Instant> instants =
          witnessed_instants(system, motion.facts, longest, ahead, random);
      const std::vector<OdeRow> truth = integrate_by_odeint(*start, instants);
      for (std::size_t j = 0; j < instants.size(); ++j) {
        WorstPoint point = odeint_point(*start, instants[j], truth[j]);
        tally.move_to({{"t", own_time(*start, instants[j]).to_double()}});
        tally.add(truth[j] ? Observation::of_error(point.error) : Observation::undecided(),
                  [&] { return point; });
      }
    }
  }
  results.cells.push_back(tally.finish());
}

}  // namespace ellcheck
