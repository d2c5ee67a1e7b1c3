#pragma once

#include <string>

#include "checks/model/results.hpp"
#include "run_options.hpp"

namespace ellcheck::cli {

/// The results for `gate --from`: those of the one candidate that the options name, held to what
/// the options ask for. Throws InputError if they are a shard, or come from another kind of run.
[[nodiscard]] Results stored_results(const std::string& place, const RunOptions& options);

/// Whether stored results are of this candidate, if perhaps in another folder or version.
[[nodiscard]] bool is_candidate_of(const CandidateInfo& stored, const Candidate& candidate);

}  // namespace ellcheck::cli
