#pragma once

#include "checks/model/results.hpp"
#include "checks/run/runner.hpp"

namespace ellcheck {

/// Compares the stored results of one candidate with the run that `request` describes, without
/// calling the candidate. The cells that they lack are added to `results.unjudged`. Throws
/// InputError if they were made with another budget, domain, parameter or kept cases.
void hold_to_request(Results& results, const RunRequest& request);

/// Names the functions that a run under --only has left out, as a limit of its verdict.
void name_functions_left_out(Results& results);

}  // namespace ellcheck
