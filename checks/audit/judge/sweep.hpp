#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "checks/audit/judge/prober.hpp"
#include "checks/model/claim.hpp"

namespace ellcheck::audit {

/// What the points of one cell showed.
struct Evidence {
  std::vector<Probe> agreeing;  ///< Generic ones only: a special point may agree by accident.
  std::optional<Probe> differing;
  std::optional<Probe> undecided;
  std::size_t generic_differing = 0;
  std::size_t special_agreeing = 0;
  std::size_t valueless = 0;    ///< Generic points.
  std::size_t rough = 0;        ///< Generic points that agree to fewer digits than are asked for.
  std::size_t passed_over = 0;  ///< Special points that are singular or unsettled.
  std::string reason;           ///< Why a point did not count.

  [[nodiscard]] FormulaVerdict verdict(const std::string& lattice_case) const;
  /// How many points the verdict rests on, or why there is none.
  [[nodiscard]] std::string note(const std::string& lattice_case) const;
};

struct Sweep {
  std::string lattice_case;  ///< Empty unless the sampler is to choose the invariants.
  std::string convention;
  std::vector<std::string> cases;  ///< Those wanted of invariants that the problem gives.
  double work = 0;                 ///< For the points beyond the first few, which always count.
  std::size_t most_points = 0;
};

/// Tries generic points, then special ones, then more generic ones. The result is by case.
[[nodiscard]] std::map<std::string, Evidence> gather_evidence(Prober& prober, const Sweep& sweep);

}  // namespace ellcheck::audit
