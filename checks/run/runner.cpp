#include "checks/run/runner.hpp"

#include <algorithm>
#include <atomic>
#include <exception>

#include "checks/catalogue/known_types.hpp"
#include "checks/catalogue/numerical_mode.hpp"
#include "checks/judge/provenance.hpp"

namespace ellcheck {
namespace {

Results run_job(const Job& job, std::uint32_t position) {
  const NumericalMode::Scope own_mode{NumericalMode::own()};  // the thread may be a host's
  Results part;
  job.run(part);
  for (Cell& cell : part.cells) cell.job = position;
  for (Claim& claim : part.claims) claim.job = position;
  for (Figure& figure : part.figures) figure.job = position;
  for (MixUp& mix_up : part.mix_ups) mix_up.job = position;
  return part;
}

/// A name under --only asks each candidate for what it has of that name. If none has any, all owe
/// it.
std::vector<std::string> functions_asked_of(const Candidate& candidate, const RunRequest& request) {
  const auto is_owed_by_none = [&](std::string_view name) {
    for (const Function* function : functions_named(name)) {
      for (const CandidatePtr& any : request.plan.candidates) {
        if (any->owes(*function)) return false;
      }
    }
    return true;
  };
  std::vector<std::string> ids;
  for (const Function* entry : functions_and_derivatives()) {
    const Function& function = *entry;
    const bool is_named = std::count(request.only.begin(), request.only.end(), function.name) > 0;
    if (!request.only.empty() && !is_named) continue;
    const bool is_usual = functions_named(function.name).front() == &function;
    if (candidate.owes(function) || (is_named && is_usual && is_owed_by_none(function.name)))
      ids.emplace_back(function.id);
  }
  return ids;
}

}  // namespace

Provenance provenance_of(const RunRequest& request) {
  Provenance provenance = provenance_of_command(request.command);
  provenance.level = level_names().at(static_cast<std::size_t>(request.plan.level));
  provenance.seed = request.plan.seed;
  provenance.only = request.only;
  provenance.settings = request.settings;
  provenance.shard = request.shard;
  provenance.hunt = request.hunt;
  for (const CandidatePtr& candidate : request.plan.candidates) {
    provenance.candidates.push_back({candidate->name(), candidate->description(),
                                     candidate->listed_functions(), candidate->left_out(),
                                     candidate->required_grade(), name_of(candidate->type()),
                                     candidate->is_own(), functions_asked_of(*candidate, request)});
    provenance.candidates.back().version = candidate->version();
  }
  return provenance;
}

std::vector<Results> run_share(const Jobs& jobs, Shard shard, const Progress& progress) {
  std::vector<std::uint32_t> share;
  for (std::size_t job = shard.index - 1; job < jobs.size(); job += shard.count) {
    share.push_back(static_cast<std::uint32_t>(job));
  }
  std::vector<Results> parts(share.size());
  std::exception_ptr trouble;
  std::atomic<bool> stop{false};
  std::size_t done = 0;
#pragma omp parallel for schedule(dynamic)
  for (std::size_t i = 0; i < share.size(); ++i) {
    if (stop) continue;
    try {
      parts[i] = run_job(jobs[share[i]], share[i]);
    } catch (...) {  // no exception may leave an OpenMP region
      if (!stop.exchange(true)) trouble = std::current_exception();
    }
#pragma omp critical(ellcheck_progress)
    if (progress && !stop) progress(++done, share.size(), parts[i]);
  }
  if (trouble) std::rethrow_exception(trouble);
  return parts;
}

}  // namespace ellcheck
