#pragma once

#include "checks/input/table/assignments.hpp"
#include "checks/lattices/identify/fit.hpp"

namespace ellcheck::identification {

/// How literally the digits are taken, from the strictest on.
enum class Trust {
  rounded,    ///< Invariants and whole numbers are exact, and the rest is correctly rounded.
  truncated,  ///< The rest may be off by a whole unit in its last place.
  inexact,    ///< Invariants and whole numbers are rounded too.
};

/// Throws InputError for a value that is NaN, or infinite or complex where it cannot be.
[[nodiscard]] Clues clues_from(const Assignments& assignments, Trust trust);

/// The stretches that the exact values leave: one lattice if both invariants are exact.
[[nodiscard]] std::vector<Stretch> stretches_for(const Assignments& assignments, Trust trust);

}  // namespace ellcheck::identification
