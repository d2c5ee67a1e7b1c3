#pragma once

#include "checks/candidates/plan.hpp"

namespace ellcheck {

/// At the level `exhaustive`: for each function of one real argument, jobs that ask for every float
/// in its domain. `screen` computes in double and is right to an ulp, so it measures a float's
/// error to 2^-28 ulp. The reference decides whatever that leaves open. Throws InputError if no
/// candidate has such a function in float.
[[nodiscard]] Jobs every_float_jobs(const RunRequest& request, const CandidatePtr& screen);

}  // namespace ellcheck
