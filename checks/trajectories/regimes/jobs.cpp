#include "checks/trajectories/regimes/jobs.hpp"

#include <algorithm>

#include "checks/trajectories/regimes/sampling.hpp"

namespace ellcheck {

Jobs motion_jobs(const Plan& plan) {
  if (!plan.has_own_library()) return {};
  Jobs jobs;
  for (const Regime& regime : motion_regimes()) {
    jobs.push_back({regime_key(regime).id(), [&regime, plan](Results& results) {
                      check_regime(regime, system_of(regime), plan, results);
                      check_against_odeint(regime, system_of(regime), plan, results);
                    }});
  }
  jobs.push_back({"motions.kdv.residual", [plan](Results& results) {
                    check_wave_equation(motion_system_named("kdv"), plan, results);
                  }});
  if (plan.for_report) {
    for (Job& job : motion_figure_jobs(plan)) jobs.push_back(std::move(job));
  }
  return jobs;
}

}  // namespace ellcheck
