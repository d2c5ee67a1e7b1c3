#pragma once

#include <elliptic/conventions.hpp>
#include <span>
#include <string>

#include "checks/lattices/identify/typed_lattice.hpp"

namespace ellcheck::cli {

using Conventions = std::span<const elliptic::Convention>;

/// "g2=3 g3=-0.5", as the commands read it.
[[nodiscard]] std::string invariants_text(elliptic::Invariants invariants);

/// The roots and the half-periods to six digits, one row a convention.
[[nodiscard]] std::string labels_side_by_side(const TypedLattice& lattice, Conventions conventions);

/// One convention gets all its digits. Several are set side by side, and converted from the first.
[[nodiscard]] std::string lattice_as_text(const TypedLattice& lattice, Conventions conventions);
[[nodiscard]] std::string lattice_as_csv(const TypedLattice& lattice, Conventions conventions);
[[nodiscard]] std::string lattice_as_json(const TypedLattice& lattice, Conventions conventions);

}  // namespace ellcheck::cli
