#pragma once

#include <vector>

#include "checks/candidates/candidate.hpp"
#include "checks/model/results.hpp"

namespace ellcheck {

/// Joins the results of jobs or of shards. The outcome does not depend on how the jobs were
/// grouped or in which order they ran. If the run is then whole, `candidates` are asked to place
/// their defects.
[[nodiscard]] Results gather(Provenance provenance, std::vector<Results> parts,
                             const std::vector<CandidatePtr>& candidates);

/// Joins the shards of one run into the value that the unsharded run gives. Throws InputError for
/// a missing, repeated or mismatched shard.
[[nodiscard]] Results merge_shards(std::vector<Results> shards,
                                   const std::vector<CandidatePtr>& candidates = {});

}  // namespace ellcheck
