#pragma once

#include "checks/trajectories/regimes/regimes.hpp"

#include "checks/model/cell_key.hpp"

namespace ellcheck {

/// The share of a blow-up's time that the nearest instant leaves to it. The closed form needs no
/// margin; the integrator's steps shrink with the distance, so each bit costs it more of them.
inline constexpr double blow_up_margin = 0x1p-40;

/// Empty if no start of the regime's name turns up.
[[nodiscard]] std::optional<MotionStart> draw_start(const Regime& regime, Random& random);

/// Instants on both sides of the start. The farthest is `periods` away, or at the regime's horizon,
/// or at the margin of a blow-up.
[[nodiscard]] std::vector<Instant> draw_instants(const Regime& regime, const MotionStart& start,
                                                 const elliptic::MotionFacts& facts, double periods,
                                                 Random& random);

/// "motions.heavy-top.a-minus-b"
[[nodiscard]] CellKey regime_key(const Regime& regime, const std::string& variant = "");

}  // namespace ellcheck
