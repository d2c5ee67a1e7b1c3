#pragma once

#include <elliptic/conventions.hpp>
#include <string>

#include "checks/lattices/identify/typed_lattice.hpp"

namespace ellcheck::cli {

/// In columns. The last cell of a short row may run past its own.
[[nodiscard]] std::string aligned(const std::vector<std::vector<std::string>>& rows);

/// "g2=3 g3=-0.5", as the commands read it.
[[nodiscard]] std::string invariants_text(elliptic::Invariants invariants);

/// The roots and the half-periods to six digits, one row a convention.
[[nodiscard]] std::string labels_side_by_side(const TypedLattice& lattice,
                                              const Conventions& conventions);

/// One convention gets all its digits. Several are set side by side, and converted from the first.
[[nodiscard]] std::string lattice_as_text(const TypedLattice& lattice,
                                          const Conventions& conventions);
[[nodiscard]] std::string lattice_as_csv(const TypedLattice& lattice,
                                         const Conventions& conventions);
[[nodiscard]] std::string lattice_as_json(const TypedLattice& lattice,
                                          const Conventions& conventions);

}  // namespace ellcheck::cli
