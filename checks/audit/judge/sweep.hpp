#pragma once

#include <map>
#include <string>
#include <vector>

#include "checks/audit/judge/evidence.hpp"

namespace ellcheck::audit {

struct Sweep {
  std::string lattice_case;  ///< Empty unless the sampler is to choose the invariants.
  ConventionPtr convention;
  std::vector<std::string> cases;  ///< Those wanted of invariants that the problem gives.
  double work = 0;                 ///< For the points beyond the first few, which always count.
  std::size_t most_points = 0;
  bool stops_at_failure = false;  ///< Without telling a formula that fails from a conditional one.
};

/// Tries ordinary points, then the edges of the ranges and special points, then more ordinary ones,
/// and then searches between them. The result is by case.
[[nodiscard]] std::map<std::string, Evidence> gather_evidence(Prober& prober, const Sweep& sweep);

}  // namespace ellcheck::audit
