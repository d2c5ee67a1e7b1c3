#pragma once

#include <string>
#include <vector>

#include "checks/model/convention_guide.hpp"

namespace ellcheck::reports {

/// An <svg> for each way to label the lattice: its period cell, its roots, and the conventions'
/// names. None for a lattice without a finite period.
[[nodiscard]] std::vector<std::string> lattice_panels(const WorkedLattice& lattice);

/// The same in one document.
[[nodiscard]] std::string panels_together(const WorkedLattice& lattice);

}  // namespace ellcheck::reports
