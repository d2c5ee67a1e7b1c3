#pragma once

#include <elliptic/conventions.hpp>
#include <string>
#include <vector>

#include "checks/catalogue/conventions/convention.hpp"
#include "checks/input/table/assignments.hpp"

namespace ellcheck {

/// What the values given as w1..w3 turn out to be.
enum class PeriodReading {
  half_periods,
  full_periods,  ///< 2 omega_i
  own_basis,     ///< the two full periods that PARI or Sage prints
  other_name,    ///< half-periods, with the second of the source's pair given as w2 for w3, or the
                 ///< reverse
};

struct ConventionFit {
  ConventionPtr convention;
  PeriodReading reading;
  std::vector<elliptic::LatticeCase> cases;  ///< All in which it fits.
  elliptic::Invariants example;              ///< One lattice that fits.
  bool is_open_choice =
      false;  ///< It fits by a choice that the source leaves open, not by our rule.
};

struct Identification {
  std::vector<ConventionFit> fits;
  bool fits_a_lattice = true;
  /// What had to be assumed about the digits, or why nothing fits.
  std::vector<std::string> notes;
  /// If several conventions fit: lattices that between them tell every two apart.
  std::vector<elliptic::Invariants> proposals;
};

/// Names the conventions that fit some of g2, g3, e1..e3 and w1..w3, each to the digits that it was
/// printed with. Throws InputError for other names, or if neither a root nor a period is given.
[[nodiscard]] Identification identify(const Assignments& assignments,
                                      const Conventions& known = shipped_conventions());

}  // namespace ellcheck
