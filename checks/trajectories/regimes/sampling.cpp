#include "checks/trajectories/regimes/sampling.hpp"

#include <cctype>
#include <cmath>

namespace ellcheck {

std::optional<MotionStart> draw_start(const Regime& regime, Random& random) {
  constexpr int most_draws = 2000;
  for (int draw = 0; draw < most_draws; ++draw) {
    MotionStart start{&system_of(regime), regime.draw(random)};
    if (regime.called.empty() || start.closed_form().facts.regime == regime.called) return start;
  }
  return std::nullopt;
}

std::vector<Instant> draw_instants(const Regime& regime, const MotionStart& start,
                                   const elliptic::MotionFacts& facts, double periods,
                                   Random& random) {
  constexpr int per_side = 6;
  // The integrator pays for both sides, so only one goes the whole way.
  const bool far_ahead = random.integer(0, 1) == 1;
  std::vector<Instant> instants;
  for (const bool ahead : {false, true}) {
    const double end = facts.lifetime[ahead ? 1 : 0];
    const double laps = ahead == far_ahead ? periods : 0.5;
    const double length = std::isfinite(facts.period) ? laps * facts.period : regime.horizon;
    const double reach = std::isfinite(end) ? end * (1 - blow_up_margin) : ahead ? length : -length;
    instants.push_back({reach});
    instants.push_back({reach * random.log_uniform(1e-9, 1e-2)});
    if (std::isfinite(end)) instants.push_back({end * (1 - random.log_uniform(0x1p-20, 0x1p-8))});
    for (int i = 2; i < per_side; ++i) instants.push_back({reach * random.uniform(0, 1)});
  }
  if (start.system->is_wave()) {
    const double speed =
        (start.values.at("r1") + start.values.at("r2") + start.values.at("r3")) / 3;
    for (Instant& instant : instants) {
      const double t = random.uniform(-50, 50);
      instant = {t, instant.t + speed * t};
    }
  }
  return instants;
}

CellKey regime_key(const Regime& regime, const std::string& variant) {
  std::string id = regime.with_attitude ? "attitude." : "";
  for (const char letter : regime.name) {
    if (std::isalnum(static_cast<unsigned char>(letter)) != 0) {
      id += letter;
    } else if (letter == '-') {
      id += "minus-";
    } else if (letter == ' ' && !id.ends_with('-')) {
      id += '-';
    }
  }
  return {"motions", regime.system, id + variant};
}

}  // namespace ellcheck
