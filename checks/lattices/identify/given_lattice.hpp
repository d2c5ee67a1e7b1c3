#pragma once

#include <elliptic/weierstrass.hpp>
#include <string>

#include "checks/input/table/assignments.hpp"

namespace ellcheck {

/// g2, g3, e1, e2, e3, w1, w2 and w3.
[[nodiscard]] const std::vector<std::string>& lattice_value_names();

struct GivenLattice {
  elliptic::Invariants invariants;
  std::string warning;  ///< If rounding the invariants to doubles gave a different lattice.
};

/// The lattice with the given invariants, roots or half-periods. Two roots or two half-periods
/// suffice, and each counts to the digits printed. Throws InputError if they make no real lattice.
[[nodiscard]] GivenLattice given_lattice(const Assignments& assignments);

}  // namespace ellcheck
