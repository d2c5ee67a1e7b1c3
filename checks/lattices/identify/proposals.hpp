#pragma once

#include <elliptic/conventions.hpp>
#include <vector>
#include "checks/catalogue/conventions/convention.hpp"

namespace ellcheck::identification {

/// Few lattices such that every two of the conventions label one of them differently. For a
/// source that may print only roots, lattices on which the roots differ come first.
[[nodiscard]] std::vector<elliptic::Invariants> telling_lattices(const Conventions& conventions,
                                                                 bool roots_first);

}  // namespace ellcheck::identification
