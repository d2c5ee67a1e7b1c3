#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checks/audit/judge/coverage.hpp"
#include "checks/model/claim.hpp"

namespace ellcheck::audit {

/// What the points of one cell showed.
struct Evidence {
  std::vector<Probe> agreeing;  ///< Ordinary ones only: a special point may agree by accident.
  std::optional<Probe> differing;
  std::optional<Probe> undecided;
  std::size_t generic_differing = 0;
  std::size_t special_agreeing = 0;
  std::size_t valueless = 0;  ///< Ordinary points.
  std::size_t rough = 0;      ///< Points that agree to fewer digits than are asked for.
  std::size_t generic_rough = 0;
  std::size_t passed_over = 0;  ///< Special points that are singular or unsettled.
  std::string reason;           ///< Why a point did not count.
  Coverage coverage;

  /// Counts a point as its aim demands.
  void add(const Probe& probe);
  /// The cell cannot hold, for a reason found at this point.
  void leave_open(Probe probe, std::string why);

  [[nodiscard]] FormulaVerdict verdict(const std::string& lattice_case) const;
  /// How many points the verdict rests on, or why there is none.
  [[nodiscard]] std::string note(const std::string& lattice_case, const Model& model) const;
};

}  // namespace ellcheck::audit
