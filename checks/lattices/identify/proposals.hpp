#pragma once

#include <elliptic/conventions.hpp>
#include <span>
#include <vector>

namespace ellcheck::identification {

/// Few lattices such that every two of the conventions label one of them differently. For a
/// source that may print only roots, lattices on which the roots differ come first.
[[nodiscard]] std::vector<elliptic::Invariants> telling_lattices(
    std::span<const elliptic::Convention> conventions, bool roots_first);

}  // namespace ellcheck::identification
