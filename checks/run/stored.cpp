#include "checks/run/stored.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "checks/candidates/claimed_domain.hpp"
#include "checks/catalogue/labels.hpp"
#include "checks/catalogue/regions/sampler.hpp"
#include "checks/functions/cells/function_tally.hpp"
#include "checks/gate/coverage.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

bool is_among(const std::vector<std::string>& names, std::string_view name) {
  return std::count(names.begin(), names.end(), name) > 0;
}

/// Stored results, beside what is asked of them.
class StoredRun {
 public:
  StoredRun(const Results& results, const RunRequest& request)
      : run_{&results.provenance}, same_files_{request.settings == run_->settings} {
    for (const Cell& cell : results.cells) cells_[cell.id] = &cell;
  }

  void compare(const Subject& subject, const regions::Group& group, const regions::Region& region) {
    if (region.since > run_->revision || subject.offer.leaves_out(region.name)) return;
    if (!subject.is_asked_in(region) || (region.form && !subject.takes(*region.form))) return;
    const Cell wanted = blank_cell(subject, group.title, region, group.complex);
    const auto stored = cells_.find(wanted.id);
    if (stored == cells_.end()) {
      ++missing_[function_part(wanted.id)];
      return;
    }
    const Cell& cell = *stored->second;
    // The first revision held our own library to the default budgets too.
    const std::optional<Budget> budget = run_->revision == 1 && !subject.offer.budget
                                             ? budget_of(*subject.function, group.complex)
                                             : wanted.budget;
    const bool same_budget = cell.budget && budget && cell.budget->limit == budget->limit;
    if (!same_budget && !subject.candidate->required_grade()) refuse("another budget", cell);
    const auto names_branch = [](const Detail& detail) { return detail.label == "branch"; };
    if (!subject.offer.any_branch &&
        std::any_of(cell.details.begin(), cell.details.end(), names_branch)) {
      refuse("another choice of branch", cell);
    }
    if (same_files_) return;
    if (region.name == "claimed-domain" && cell.description != wanted.description) {
      refuse("another domain", cell);
    }
    if (!has_preferred_form(subject, region, cell)) refuse("another form of the parameter", cell);
    if (cell.statistics.unclaimed > 0 && !has_claimed_points(subject, group, region, cell)) {
      refuse("another domain", cell);
    }
  }

  /// How many cells each function part lacks.
  [[nodiscard]] const std::map<std::string, std::size_t>& missing() const { return missing_; }

 private:
  [[noreturn]] static void refuse(std::string_view difference, const Cell& cell) {
    throw InputError{fmt::format(
        "the results were made with {} than the settings give for {}; compute them again",
        difference, printable(cell.id))};
  }

  static bool has_preferred_form(const Subject& subject, const regions::Region& region,
                                 const Cell& cell) {
    if (!subject.function->takes_parameter() || subject.offer.forms.empty()) return true;
    const std::string word = fmt::format(" {}=", name_of(subject.form_in(region)));
    return cell.worst.empty() || (' ' + cell.worst.front().input).find(word) != std::string::npos;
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
  std::map<std::string, const Cell*> cells_;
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
      return function->since > run.revision && listed.empty();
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
  // Results of the first release do not say which functions were listed.
  if (run.revision == 1) run.candidates.at(0).functions = listed;
}

void name_functions_left_out(Results& results) {
  const Provenance& run = results.provenance;
  if (run.only.empty()) return;
  const CandidateInfo& candidate = run.candidates.at(0);
  std::vector<std::string> names =
      candidate.functions.empty() ? function_names() : candidate.functions;
  std::erase_if(names, [&](const std::string& name) { return is_among(run.only, name); });
  if (names.empty()) return;
  results.unjudged.push_back({candidate.name, "other functions",
                              "--only left " + join(names, ", ") + " out of these results", false});
}

}  // namespace ellcheck
