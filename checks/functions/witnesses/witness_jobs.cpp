#include "checks/functions/witnesses/witness_jobs.hpp"

namespace ellcheck {

Jobs witness_jobs(const Plan& plan) {
  for (const CandidatePtr& candidate : plan.candidates) {
    if (!candidate->is_own()) continue;
    Jobs jobs = boost_witness_jobs(plan, candidate);
    for (Job& job : ode_witness_jobs(plan, candidate)) jobs.push_back(std::move(job));
    return jobs;
  }
  return {};
}

}  // namespace ellcheck
