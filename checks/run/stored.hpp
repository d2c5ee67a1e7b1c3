#pragma once

#include "checks/model/results.hpp"
#include "checks/run/runner.hpp"

namespace ellcheck {

/// Compares the stored results of one candidate with the run that `request` describes, without
/// calling the candidate. Their cells take its rules, and those that they lack are added to
/// `results.unjudged`. Throws InputError if they were made with another budget, domain, parameter
/// or kept cases.
void hold_to_request(Results& results, const RunRequest& request);

/// Holds the stored cells of one candidate to this grade, in place of their own rules.
void require_grade(Results& results, Grade grade);

/// Stored results must cover the functions that --only names now, or else the whole candidate.
void hold_to_functions(Results& results, const std::vector<std::string>& only);

}  // namespace ellcheck
