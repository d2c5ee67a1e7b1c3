#pragma once

#include <array>
#include <complex>
#include <optional>

#include "checks/lattices/identify/shapes.hpp"

namespace ellcheck::identification {

/// A value, each of whose parts may be off by that part of `slack`.
struct Clue {
  std::complex<double> value;
  std::complex<double> slack;
};

struct Clues {
  std::optional<Clue> g2;
  std::optional<Clue> g3;
  std::array<std::optional<Clue>, 3> roots;
  std::array<std::optional<Clue>, 3> half_periods;
};

/// The invariants of a lattice of this stretch, at any scale, that agrees with every clue.
[[nodiscard]] std::optional<elliptic::Invariants> fit(const Stretch& stretch,
                                                      const Pattern& pattern, const Clues& clues);

/// The farthest multiple of W or H that `fits_some_labelling` tries.
inline constexpr int farthest_multiple = 6;

/// Whether some order of the roots and some choice of half-periods fits.
[[nodiscard]] bool fits_some_labelling(const Stretch& stretch, const Clues& clues);

}  // namespace ellcheck::identification
