#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "checks/gate/baselines/baseline.hpp"
#include "checks/model/results.hpp"

namespace ellcheck {

struct Regression {
  std::string what;   ///< Empty if the cell is no worse.
  std::string input;  ///< One that shows it, if a single one does.
};

/// In what way a cell is worse than its mark. The kind of the mark decides how strictly.
[[nodiscard]] Regression regression(const Cell& cell, const Mark& before,
                                    const std::optional<Grade>& required);

/// Tells which cells of a run a baseline may record and excuse although they fail.
class KnownFaultRule {
 public:
  explicit KnownFaultRule(const Results& results);
  /// Not those of our own library, of a function that gave no answer, or with undecided points.
  [[nodiscard]] bool admits(const Cell& cell) const;

 private:
  std::set<std::string> unanswered_;
};

/// Whether a release added the cell after the baseline was written. It did not if the user has
/// since asked for another function.
[[nodiscard]] bool is_new_to(const Baseline& baseline, const Cell& cell, const Provenance& run);

/// The cells that the baseline lists and the run should have judged, but did not.
[[nodiscard]] std::vector<std::string> missing_cells(const Results& results,
                                                     const Baseline& baseline);

/// Throws InputError if the baseline is another candidate's.
void require_own_baseline(const Baseline& baseline, const std::string& candidate);
/// The same, also if it is for another number type.
void require_own_baseline(const Baseline& baseline, const CandidateInfo& candidate);

/// Throws InputError if the baseline was written under another requirement. One that was written
/// for budgets serves under any.
void require_same_grade(const Baseline& baseline, const std::optional<Grade>& required);

}  // namespace ellcheck
