#include "checks/run/stored.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "checks/candidates/claimed_domain.hpp"
#include "checks/catalogue/labels.hpp"
#include "checks/catalogue/regions/sampler.hpp"
#include "checks/functions/cells/function_tally.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

#include "checks/judge/tally.hpp"

namespace ellcheck {
namespace {

bool is_among(const std::vector<std::string>& names, std::string_view name) {
  return std::count(names.begin(), names.end(), name) > 0;
}

void set_rule(Cell& cell, const Rule& rule) {
  cell.rule = rule;
  cell.verdict = verdict_by_rule(cell);
}

/// Stored results, beside what is asked of them.
class StoredRun {
 public:
  StoredRun(Results& results, const RunRequest& request)
      : run_{&results.provenance}, same_files_{request.settings == run_->settings} {
    for (Cell& cell : results.cells) cells_[cell.key] = &cell;
  }

  void compare(const Subject& subject, const regions::Group& group, const regions::Region& region) {
    if (region.since > run_->revision || subject.offer.leaves_out(region.name)) return;
    if (!subject.is_asked_in(region) || (region.form && !subject.takes(*region.form))) return;
    const Cell wanted = blank_cell(subject, group.title, region, group.complex);
    const auto stored = cells_.find(wanted.key);
    if (stored == cells_.end()) {
      if (wanted.rule.is_set()) ++missing_[std::string{subject.function->id}];
      return;
    }
    Cell& cell = *stored->second;
    if (const auto& budget = wanted.rule.tolerance) {
      if (!cell.rule.tolerance || cell.rule.tolerance->limit != budget->limit)
        refuse("another budget", cell);
    } else if (cell.grading || cell.derived) {
      set_rule(cell, wanted.rule);
    }
    const auto names_branch = [](const Detail& detail) { return detail.label == "branch"; };
    if (!subject.offer.any_branch &&
        std::any_of(cell.details.begin(), cell.details.end(), names_branch)) {
      refuse("another choice of branch", cell);
    }
    if (same_files_) return;
    if (region.name == "claimed-domain" && cell.description != wanted.description) {
      refuse("another domain", cell);
    }
    if (!cell.parameter.empty() && !wanted.parameter.empty() && cell.parameter != wanted.parameter)
      refuse("another form of the parameter", cell);
    if (cell.statistics.unclaimed > 0 && !has_claimed_points(subject, group, region, cell)) {
      refuse("another domain", cell);
    }
  }

  [[nodiscard]] bool has(const Function& function) const {
    return std::any_of(cells_.begin(), cells_.end(),
                       [&](const auto& cell) { return function_of(cell.first) == &function; });
  }

  /// How many cells each function lacks.
  [[nodiscard]] const std::map<std::string, std::size_t>& missing() const { return missing_; }

 private:
  [[noreturn]] static void refuse(std::string_view difference, const Cell& cell) {
    throw InputError{fmt::format(
        "the results were made with {} than the settings give for {}; compute them again",
        difference, printable(cell.key.id()))};
  }

  /// Draws the region's points again. Where the settings state no form, the program chose one.
  [[nodiscard]] bool has_claimed_points(const Subject& subject, const regions::Group& group,
                                        const regions::Region& region, const Cell& cell) const {
    const auto matches = [&](ParameterForm form) {
      regions::Sampler sampler{group, region, form, run_->seed, subject.candidate->type()};
      std::uint64_t claimed = 0;
      const Plan plan{.level = level_named(run_->level)};
      for (auto left = point_count(group, region, plan.point_scale()); left-- > 0;) {
        const std::optional<Point> point = sampler.next();
        if (point && subject.offer.claims(*subject.function, *point)) ++claimed;
      }
      return claimed == cell.statistics.points;
    };
    const bool form_known = !subject.function->takes_parameter() || !subject.offer.forms.empty();
    return form_known ? matches(subject.form_in(region))
                      : std::any_of(parameter_forms.begin(), parameter_forms.end(), matches);
  }

  const Provenance* run_;
  bool same_files_;  ///< The digests of the settings and kept cases agree.
  std::map<CellKey, Cell*> cells_;
  std::map<std::string, std::size_t> missing_;
};

/// The cells of roots and half-periods do not tell which were asked for, or under which settings.
void hold_to_labels(Results& results, const Candidate& candidate, const std::string& settings) {
  const Functions labels = candidate.labels().functions;
  if (labels.empty()) return;
  if (!results.provenance.only.empty() || results.provenance.settings != settings) {
    for (const LabelKind kind : kinds_among(labels)) {
      results.unjudged.push_back(
          {candidate.name(), "conventions." + id_of(kind),
           "the results were made with --only, or with other settings files"});
    }
  }
}

}  // namespace

void hold_to_request(Results& results, const RunRequest& request) {
  Provenance& run = results.provenance;
  if (!request.cases.empty() && request.settings != run.settings) {
    throw InputError{"the results were made with other settings or kept cases; compute them again"};
  }
  const CandidatePtr& candidate = request.plan.candidates.at(0);
  const std::vector<std::string> listed = candidate->listed_functions();
  StoredRun stored{results, request};
  for (const regions::Group& group : regions::groups()) {
    Functions functions = group.functions();
    std::erase_if(functions, [&](const Function* function) {
      if (!request.only.empty()) return !is_among(request.only, function->name);
      // Without a list, the run has found out what a program answers, and its account has the rest.
      return listed.empty() && !stored.has(*function);
    });
    for (const Subject& subject : subjects_of({candidate}, functions, group.complex)) {
      for (const regions::Region& region : group.regions) stored.compare(subject, group, region);
      if (const auto region = claimed_domain_region(group, subject.offer.domain)) {
        stored.compare(subject, group, *region);
      }
    }
  }
  const std::string cause = run.only.empty() ? "" : "; they hold only " + join(run.only, ", ");
  for (const auto& [part, count] : stored.missing()) {
    results.unjudged.push_back(
        {candidate->name(), part, fmt::format("the results lack {} of its cells{}", count, cause)});
  }
  if (request.only.empty()) hold_to_labels(results, *candidate, request.settings);
  run.candidates.at(0).functions = listed;
}

void require_grade(Results& results, Grade grade) {
  CandidateInfo& candidate = results.provenance.candidates.at(0);
  if (results.grades.empty() && !results.cells.empty())
    throw InputError{"these results have no grades to require; compute them again"};
  candidate.required = grade;
  for (Cell& cell : results.cells) {
    if (cell.grading || cell.derived) set_rule(cell, cell.derived ? Rule{} : Rule{grade});
  }
}

void hold_to_functions(Results& results, const std::vector<std::string>& only) {
  const Provenance& run = results.provenance;
  const CandidateInfo& candidate = run.candidates.at(0);
  std::vector<std::string> wanted = !only.empty() ? only : candidate.functions;
  if (!only.empty()) {
    std::erase_if(wanted, [&](const std::string& name) {
      return std::any_of(results.cells.begin(), results.cells.end(), [&](const Cell& cell) {
        return cell.key.subject == name && cell.rule.is_set() && function_of(cell.key) != nullptr;
      });
    });
    for (const std::string& name : wanted)
      results.unjudged.push_back({candidate.name, name, "the results lack it"});
    return;
  }
  const bool is_whole =
      !wanted.empty() && std::all_of(wanted.begin(), wanted.end(), [&](const std::string& name) {
        return is_among(run.only, name);
      });
  if (run.only.empty() || is_whole) return;
  results.unjudged.push_back(
      {candidate.name, "other functions",
       fmt::format("the results hold only {}; to set the others aside, add --only {}",
                   join(run.only, ", "), join(run.only, " --only "))});
}

}  // namespace ellcheck
