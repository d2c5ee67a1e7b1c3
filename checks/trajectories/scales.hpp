#pragma once

#include "checks/trajectories/meter.hpp"

namespace ellcheck::trajectory {

/// The first rows of a run, and some hundred of the later ones, as far as the errors are finite.
[[nodiscard]] std::vector<Row> excerpt_of(const Measurement& measured);

/// The sizes that make errors in different units comparable.
struct Scales {
  State swings;     ///< For each column, how far it swings, or any other column of the same unit.
  double time = 1;  ///< In which the state moves by one swing: a radian of an oscillation.

  /// The greatest part of a difference of states, in swings. NaN if one is.
  [[nodiscard]] double relative(const State& difference) const;
};

[[nodiscard]] Scales scales_of(const Layout& layout, std::span<const Row> rows);

}  // namespace ellcheck::trajectory
