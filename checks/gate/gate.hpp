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
/// are known to fail. Its own cells enter the account. Throws InputError if it is not the
/// candidate's, or was written under another grade.
void hold_to_baseline(Results& results, const Baseline& baseline);

/// The baseline after `--update`. A first one (`old` is null) records known faults too. After
/// that, figures only improve, unless there is a `reason` to loosen them. Throws InputError rather
/// than record a usual mistake without a reason.
[[nodiscard]] Baseline updated_baseline(const Results& results, const Baseline* old,
                                        const std::string& reason);

struct BaselineUpdate {
  Baseline baseline;
  bool written = false;
};

/// Does that to a file as it is now, while other updates of it wait.
BaselineUpdate update_baseline_file(const std::filesystem::path& file, const Results& results,
                                    const std::string& reason);

}  // namespace ellcheck
