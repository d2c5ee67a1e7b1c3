#pragma once

#include <vector>

#include "checks/candidates/plan.hpp"
#include "checks/model/results.hpp"

// The grades of the functions and the defects, from the cells of a whole run.
namespace ellcheck {

/// One job for each family of functions with faults. It asks the candidate, if that is among
/// `candidates`; its questions depend on the results alone. The results must outlive the jobs.
[[nodiscard]] Jobs defect_jobs(const Results& results, const std::vector<CandidatePtr>& candidates);

/// Fills in the grades and what those jobs have found, and drops the cells' samples.
void summarize_grades(Results& results, std::vector<Results> found);

}  // namespace ellcheck
