#pragma once

#include <string>
#include <vector>

#include "checks/catalogue/regions/region.hpp"

namespace ellcheck::regions {

/// A family of lattices. Its Fill writes g2 and g3 as arguments 1 and 2.
struct LatticeFamily {
  std::string name;
  std::string description;
  Fill lattices;
};

/// Lattices of moderate size in each of the nine cases, named as in "(+,-)".
[[nodiscard]] std::vector<LatticeFamily> lattices_by_case();

/// Lattices beside Delta = 0, beside an axis of the (g2, g3) plane, or of extreme size.
[[nodiscard]] std::vector<LatticeFamily> hard_lattices();

/// Lattices of moderate size in every case but (0,0), and beside Delta = 0.
[[nodiscard]] Fill any_lattice();

}  // namespace ellcheck::regions
