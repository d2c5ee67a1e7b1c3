#pragma once

#include <string>

#include "checks/gate/baselines/baseline.hpp"
#include "checks/model/results.hpp"

namespace ellcheck {

/// Whether the baseline's figures come from the same points as the run's.
[[nodiscard]] bool same_points(const Baseline& baseline, const Provenance& run);

/// The part of a run that concerns one candidate. Throws InputError if the run did not have it.
[[nodiscard]] Results results_of(Results results, const std::string& candidate);

/// Judges the results of one candidate. Without a baseline (null), the budgets or the required
/// grade alone decide. Throws InputError for the baseline of another candidate.
[[nodiscard]] GateOutcome judge(Results results, const Baseline* baseline);

/// The baseline after `--update`. A first one (`old` is null) records known faults too. After
/// that, figures only improve, unless there is a `reason` to loosen them.
[[nodiscard]] Baseline updated_baseline(Results results, const Baseline* old,
                                        const std::string& reason);

}  // namespace ellcheck
