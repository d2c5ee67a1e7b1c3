#include "checks/functions/cells/jobs.hpp"

#include <algorithm>
#include <set>

#include "checks/candidates/claimed_domain.hpp"
#include "checks/catalogue/regions/sampler.hpp"
#include "checks/functions/cells/batch.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

using regions::Group;
using regions::Region;

/// Bounds the memory of a job, and is large enough to spread the cost of starting a program.
constexpr std::size_t batch_size = 10'000;

/// So many points of a tame region are asked twice.
constexpr std::size_t repeats = 16;

Functions selected(Functions functions, const std::vector<std::string>& only) {
  std::erase_if(functions, [&](const Function* function) {
    return !only.empty() && std::count(only.begin(), only.end(), function->name) == 0;
  });
  return functions;
}

void sample(const Plan& plan, const Group& group, const Region& region, ParameterForm form,
            std::span<FunctionTally> tallies, Results& results) {
  regions::Sampler sampler{group, region, form, plan.seed,
                           tallies.front().subject().candidate->type()};
  std::vector<Point> points;
  for (auto left = point_count(group, region, plan.point_scale()); left-- > 0;) {
    if (const std::optional<Point> point = sampler.next()) {
      points.push_back(*point);
    } else {
      for (FunctionTally& tally : tallies) tally.add_unclaimed();
    }
    if (points.size() < batch_size && left > 0) continue;
    const std::vector<Finding> varying =
        judge_batch(tallies, std::exchange(points, {}), region.diagnostic ? repeats : 0);
    results.findings.insert(results.findings.end(), varying.begin(), varying.end());
  }
}

/// The subjects have one type, so those with the same form of the parameter share their points.
void check_subjects(const Plan& plan, const Group& group, const Region& region,
                    std::span<const Subject> subjects, Results& results) {
  for (const ParameterForm form : parameter_forms) {
    std::vector<FunctionTally> tallies;
    for (const Subject& subject : subjects) {
      if (!subject.is_asked_in(region) || subject.form_in(region) != form) continue;
      FunctionTally tally{subject, group.title, region, group.complex};
      const bool left_out = subject.offer.leaves_out(region.name);
      if (subject.takes(form) && !left_out) {
        tallies.push_back(std::move(tally));
        continue;
      }
      tally.add_unclaimed();
      tally.finish(results);
      results.cells.back().note =
          left_out ? "the candidate leaves this region out"
                   : "it does not take the parameter as " + std::string{name_of(form)};
    }
    if (!tallies.empty()) sample(plan, group, region, form, tallies, results);
    for (const FunctionTally& tally : tallies) tally.finish(results);
  }
}

void check_region(const Plan& plan, const Group& group, const Region& region,
                  const Functions& functions, Results& results) {
  std::vector<Subject> subjects = subjects_of(plan.candidates, functions, group.complex);
  for (auto first = subjects.begin(); first != subjects.end();) {
    const NumberType type = first->candidate->type();
    const auto rest = std::stable_partition(first, subjects.end(), [&](const Subject& subject) {
      return subject.candidate->type() == type;
    });
    check_subjects(plan, group, region, {first, rest}, results);
    first = rest;
  }
}

/// Functions with the same domain share its points.
void check_claimed_domains(const Plan& plan, const Group& group, const Functions& functions,
                           Results& results) {
  for (const CandidatePtr& candidate : plan.candidates) {
    Plan own = plan;
    own.candidates = {candidate};
    for (Functions left = functions; !left.empty();) {
      const std::vector<ArgumentRange> domain = candidate->offer(*left.front()).domain;
      const auto rest = std::stable_partition(left.begin(), left.end(), [&](const Function* f) {
        return candidate->offer(*f).domain == domain;
      });
      if (const auto region = claimed_domain_region(group, domain)) {
        check_region(own, group, *region, {left.begin(), rest}, results);
      }
      left.erase(left.begin(), rest);
    }
  }
}

/// Why a candidate is not asked for a kept case; empty if it is, or if its domain excludes the
/// case.
std::string why_not_asked(const CandidatePtr& candidate, const KeptCase& kept) {
  const auto subjects = subjects_of({candidate}, {kept.function}, kept.point.is_complex());
  if (subjects.empty()) {
    return kept.point.is_complex() ? "the candidate does not offer it for complex input"
                                   : "the candidate does not offer it";
  }
  if (subjects.front().takes(kept.point.form)) return "";
  return "the candidate does not take the parameter as " + std::string{name_of(kept.point.form)};
}

void name_unasked_cases(const RunRequest& request, Results& results) {
  // In a report on several candidates, each gets the cases that it can take.
  const bool asked = request.plan.candidates.size() == 1;
  std::set<Unjudged> unjudged;
  for (const KeptCase& kept : request.cases) {
    if (selected({kept.function}, request.only).empty()) continue;
    const std::string subject = "kept cases of " + std::string{kept.function->name};
    for (const CandidatePtr& candidate : request.plan.candidates) {
      if (const std::string reason = why_not_asked(candidate, kept); !reason.empty()) {
        unjudged.insert({candidate->name(), subject, reason, asked});
      } else if (!candidate->offer(*kept.function).claims(*kept.function, kept.point)) {
        unjudged.insert(
            {candidate->name(), subject, "some lie outside the candidate's domain", false});
      }
    }
  }
  results.unjudged.insert(results.unjudged.end(), unjudged.begin(), unjudged.end());
}

/// The account gives what a program said as the reason why the function was not judged.
void name_lacking(const Plan& plan, const Function& function, Results& results) {
  for (const CandidatePtr& candidate : plan.candidates) {
    if (const std::string said = candidate->offer(function).why_not; !said.empty()) {
      results.unjudged.push_back(
          {candidate->name(), std::string{function.id}, "the program does not answer: " + said});
    }
  }
}

void check_kept_cases(const RunRequest& request, const Function& function, bool complex,
                      Results& results) {
  const Region region{.name = "kept-cases",
                      .description = "inputs that were once found to be hard"};
  std::map<ParameterForm, std::vector<Point>> points;
  for (const KeptCase& kept : request.cases) {
    if (kept.function == &function && kept.point.is_complex() == complex) {
      points[kept.point.form].push_back(kept.point);
    }
  }
  if (points.empty()) return;
  for (const Subject& subject : subjects_of(request.plan.candidates, {&function}, complex)) {
    const std::string table =
        "Kept cases: " + std::string{function.family} + (complex ? ", complex" : "");
    FunctionTally tally{subject, table, region, complex};
    for (const auto& [form, given] : points) {
      std::vector<Point> batch = given;
      for (Point& point : batch) point = point_for(*subject.candidate, point);
      if (subject.takes(form)) {
        judge_batch({&tally, 1}, batch);
      } else {
        for (std::size_t i = 0; i < batch.size(); ++i) tally.add_unclaimed();
      }
    }
    tally.finish(results);
  }
}

}  // namespace

Jobs function_jobs(const RunRequest& request) {
  Jobs jobs;
  // These come first, so that a program's trial rows are spread over the threads.
  for (const Function& function : catalogue()) {
    if (selected({&function}, request.only).empty()) continue;
    jobs.push_back({"offers of " + std::string{function.id},
                    [&](Results& results) { name_lacking(request.plan, function, results); }});
  }
  for (const Group& group : regions::groups()) {
    const Functions functions = selected(group.functions(), request.only);
    if (functions.empty()) continue;
    for (const Region& region : group.regions) {
      jobs.push_back({group.title + ": " + region.name, [&, functions](Results& results) {
                        check_region(request.plan, group, region, functions, results);
                      }});
    }
    jobs.push_back({group.title + ": claimed domains", [&, functions](Results& results) {
                      check_claimed_domains(request.plan, group, functions, results);
                    }});
  }
  jobs.push_back({"kept cases", [&request](Results& results) {
                    for (const Function* function :
                         selected(functions_and_derivatives(), request.only)) {
                      check_kept_cases(request, *function, false, results);
                      check_kept_cases(request, *function, true, results);
                    }
                    name_unasked_cases(request, results);
                  }});
  return jobs;
}

}  // namespace ellcheck
