#pragma once

#include <string>
#include <vector>

#include "gate/checks.hpp"

namespace ellcheck::reports {

/// A check that keeps the gate shut.
struct Complaint {
  const Check* check = nullptr;
  bool in_full = false;  ///< Whether there is room for its details.
};

/// The failed checks, then the undecided ones, each in the order of their defects.
/// Up to `room` of them are to be shown in full, and
/// the first of each function has priority, so that one bad function cannot crowd out the rest.
[[nodiscard]] std::vector<Complaint> complaints(const Listing& listing, std::size_t room);

/// "FAIL jacobi.dn.quarter-period [boost]: 1.8e13 ulp, budget 4".
[[nodiscard]] std::string check_line(const Check& check, bool colour = false);

/// "NOTE dn [scipy]: ...", and its replay command on a second line.
[[nodiscard]] std::string finding_lines(const Finding& finding);

/// The name of the one whose verdict this is.
[[nodiscard]] std::string candidate_of(const Results& results);

/// "12 failed, 880 passed, of which 3 are known faults (level standard, seed 7114064)".
[[nodiscard]] std::string closing_count(const Listing& listing);

}  // namespace ellcheck::reports
