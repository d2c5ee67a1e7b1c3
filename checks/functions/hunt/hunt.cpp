#include "checks/functions/hunt/hunt.hpp"

#include <fmt/format.h>
#include <omp.h>

#include <algorithm>

#include "checks/functions/hunt/search.hpp"
#include "checks/support/errors.hpp"

namespace ellcheck {
namespace {

using Clock = std::chrono::steady_clock;

struct Start {
  Subject subject;
  const regions::Group* group;
  const regions::Region* region;
};

std::vector<Start> starts_for(const CandidatePtr& candidate, const std::string& function_name) {
  std::vector<Start> starts;
  for (const Function* function : functions_named(function_name)) {
    for (const regions::Group& group : regions::groups()) {
      const Functions members = group.functions();
      if (std::count(members.begin(), members.end(), function) == 0) continue;
      const std::vector<Subject> subjects = subjects_of({candidate}, {function}, group.complex);
      if (subjects.empty()) continue;
      const Subject& direct = subjects.front();
      for (const regions::Region& region : group.regions) {
        if (!direct.is_asked_in(region)) continue;
        if (region.weight > 0 && !region.may_refuse && !direct.offer.leaves_out(region.name) &&
            direct.takes(direct.form_in(region))) {
          starts.push_back({direct, &group, &region});
        }
      }
    }
  }
  if (starts.empty()) {
    throw InputError{fmt::format("'{}' does not offer {}", candidate->name(), function_name)};
  }
  return starts;
}

/// Rounds are few, since each may start a program, and small enough to bound the memory.
void spend_points(Search& search, std::uint64_t points) {
  const std::uint64_t round = std::clamp<std::uint64_t>(points / 8, 32, 4096);
  for (; points > 0; points -= std::min(points, round)) search.round(std::min(points, round));
}

/// The rounds grow until each takes a good share of the time.
void spend_time(Search& search, Clock::time_point end) {
  const Clock::duration longest = (end - Clock::now()) / 16;
  std::size_t round = 64;
  for (Clock::time_point now = Clock::now(); now < end;) {
    search.round(round);
    const Clock::time_point before = std::exchange(now, Clock::now());
    if (now - before < longest && round < 4096) round *= 2;
  }
}

}  // namespace

Jobs hunt_jobs(const RunRequest& request, const std::string& function_name,
               const HuntBudget& budget, HuntAim aim) {
  const std::vector<Start> starts = starts_for(request.plan.candidates.at(0), function_name);
  const std::size_t count = starts.size();
  const Clock::time_point begin = Clock::now();
  Jobs jobs;
  for (std::size_t i = 0; i < count; ++i) {
    jobs.push_back(
        {starts[i].region->name, [=, start = starts[i], seed = request.plan.seed,
                                  shards = request.shard.count](Results& results) {
           Search search{start.subject, *start.group, *start.region, seed, aim};
           if (budget.time) {
             // The searches run in waves, one search a thread, and each wave has its
             // share of the time.
             const auto width = static_cast<std::size_t>(omp_get_num_threads()) * shards;
             const std::size_t wave = i / width + 1;
             const std::size_t waves = (count - 1) / width + 1;
             spend_time(search, begin + std::chrono::duration_cast<Clock::duration>(*budget.time *
                                                                                    wave / waves));
           } else {
             spend_points(search, budget.points / count + (i < budget.points % count ? 1 : 0));
           }
           search.finish(results);
           if (Cell& cell = results.cells.back(); aim == HuntAim::instability && !cell.derived) {
             cell.rule = {Grade::stable};
             cell.verdict = verdict_by_rule(cell);
           }
           if (results.cells.back().statistics.points == 0) results.cells.pop_back();
         }});
  }
  return jobs;
}

}  // namespace ellcheck
