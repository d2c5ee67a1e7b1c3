// The list of suites. Their order is that of the cells in the results.

#include "checks/run/suites.hpp"

#include "checks/audit/claims/ledger.hpp"
#include "checks/audit/mix_ups/mix_ups.hpp"
#include "checks/candidates/implementations/library.hpp"
#include "checks/functions/cells/every_float.hpp"
#include "checks/functions/cells/jobs.hpp"
#include "checks/functions/witnesses/witness_jobs.hpp"
#include "checks/lattices/conventions/guide.hpp"
#include "checks/lattices/conventions/jobs.hpp"
#include "checks/lattices/conventions/program_jobs.hpp"
#include "checks/run/figures/figures.hpp"
#include "checks/run/gather.hpp"
#include "checks/trajectories/regimes/jobs.hpp"

namespace ellcheck {

Results run_jobs(const RunRequest& request, const Jobs& jobs, const Progress& progress) {
  return gather(provenance_of(request), run_share(jobs, request.shard, progress),
                request.plan.candidates);
}

Results run_checks(const RunRequest& request, const Progress& progress) {
  using Suite = Jobs (*)(const Plan&);
  const std::vector<Suite> other_suites{
      convention_jobs, program_convention_jobs, witness_jobs, motion_jobs, ledger_jobs,
      figure_jobs,     convention_guide_jobs,   mix_up_jobs};
  Jobs jobs = function_jobs(request);
  for (Job& job : every_float_jobs(request, make_library_candidate()))
    jobs.push_back(std::move(job));
  if (request.only.empty()) {
    for (const Suite suite : other_suites) {
      for (Job& job : suite(request.plan)) jobs.push_back(std::move(job));
    }
  } else {
    for (Job& job : error_figure_jobs(request.plan, request.only)) jobs.push_back(std::move(job));
  }
  return run_jobs(request, jobs, progress);
}

}  // namespace ellcheck
