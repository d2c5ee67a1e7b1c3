#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "checks/gate/baselines/baseline.hpp"
#include "checks/model/results.hpp"

namespace ellcheck {

/// The part of a run that concerns one candidate. Throws InputError if the run did not have it.
[[nodiscard]] Results results_of(Results results, const std::string& candidate);

/// Lets a baseline condemn the cells of one candidate that have got worse, and excuse those that
/// are known to fail. Each defect becomes new or known, the new ones first, and what was fixed is
/// listed. The baseline's own cells enter the account. Throws InputError if it is not the
/// candidate's, or was written under another grade.
void hold_to_baseline(Results& results, const Baseline& baseline);

/// The baseline's known faults of which the run has no value left.
[[nodiscard]] std::vector<FixedDefect> fixed_defects(const Results& results,
                                                     const Baseline& baseline);

/// Takes over the statuses, their order and the fixed defects of a candidate that was held to its
/// baseline.
void adopt_statuses(Results& results, const Results& held);

/// Forgets what a baseline once made of the defects.
void clear_statuses(Results& results);

/// Pairs the defects of two runs by the values that lie in each other's places. Candidates are
/// matched by name, unless each run has only one.
[[nodiscard]] std::vector<DefectChange> compare_defects(const Results& earlier, const Results& now);

/// The baseline after `--update`. A first one (`old` is null) records known faults too. After
/// that, figures only improve, unless there is a `reason` to loosen them. Throws InputError rather
/// than record a usual mistake without a reason.
[[nodiscard]] Baseline updated_baseline(const Results& results, const Baseline* old,
                                        const std::string& reason);

struct BaselineUpdate {
  Baseline baseline;
  bool written = false;
  std::vector<FixedDefect> fixed;  ///< What the file knew before, and knows no longer.
};

/// Does that to a file as it is now, while other updates of it wait.
BaselineUpdate update_baseline_file(const std::filesystem::path& file, const Results& results,
                                    const std::string& reason);

}  // namespace ellcheck
