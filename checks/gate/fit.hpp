#pragma once

#include <set>
#include <string>
#include <vector>

#include "checks/gate/baselines/baseline.hpp"
#include "checks/model/results.hpp"

namespace ellcheck {

// How a baseline fits the results of one candidate.

/// Whether the baseline's figures come from the same points as the run's.
[[nodiscard]] bool same_points(const Baseline& baseline, const Provenance& run);

/// Tells which cells a baseline may record and excuse although they fail.
class KnownFaultRule {
 public:
  explicit KnownFaultRule(const Results& results);

  [[nodiscard]] bool is_unanswered(const Cell& cell) const {
    return unanswered_.contains(cell.key.without_region());
  }
  /// Not those of our own library, of a function that gave no answer, or with undecided points.
  [[nodiscard]] bool admits(const Cell& cell) const {
    return !own_ && cell.statistics.undecided == 0 && !is_unanswered(cell);
  }

 private:
  bool own_;
  std::set<CellKey> unanswered_;
};

/// Whether a release began to ask for the cell after the baseline was written. It did not if the
/// user has since named another function.
[[nodiscard]] bool is_new_to(const Baseline& baseline, const Cell& cell, const Provenance& run);

/// Whether --only has set the cell aside.
[[nodiscard]] bool is_left_out(const CellKey& key, const Provenance& run);

/// The cells that the baseline lists and the run should have judged, but did not.
[[nodiscard]] std::vector<CellKey> missing_cells(const Results& results, const Baseline& baseline);

/// Throws InputError if the baseline is another candidate's, or for another number type.
void require_own_baseline(const Baseline& baseline, const CandidateInfo& candidate);

/// Throws InputError if the baseline was written under another grade.
void require_same_grade(const Baseline& baseline, const CandidateInfo& candidate);

}  // namespace ellcheck
