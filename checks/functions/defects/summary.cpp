#include "checks/functions/defects/summary.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <map>

#include "checks/catalogue/known_types.hpp"
#include "checks/catalogue/regions/region.hpp"
#include "checks/functions/defects/description.hpp"
#include "checks/functions/defects/joining.hpp"
#include "checks/judge/everyday.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::defects {
namespace {

using CellsByFunction = std::map<const Function*, std::vector<const Cell*>>;

CellsByFunction graded_cells(const Results& results, const std::string& candidate) {
  CellsByFunction cells;
  for (const Cell& cell : results.cells) {
    if (cell.candidate != candidate || !cell.grading || cell.derived) continue;
    const Function* function = function_of(cell.key);
    if (function == nullptr) {
      throw InputError{
          fmt::format("damaged results: the cell {} is of no function", printable(cell.key.id()))};
    }
    cells[function].push_back(&cell);
  }
  return cells;
}

bool has_faults(const Cell* cell) { return !is_sound(cell->grading->grade); }

/// Functions that are made from each other, and so may share a fault.
std::string_view kin_of(const Function& function) {
  return function.family == "complete" ? std::string_view{"legendre"} : function.family;
}

bool is_tame(const Cell& cell) {
  return cell.key.region == "claimed-domain" ||
         std::ranges::any_of(regions::groups(), [&](const regions::Group& group) {
           return std::ranges::any_of(group.regions, [&](const regions::Region& region) {
             return region.diagnostic && region.name == cell.key.region;
           });
         });
}

/// Inputs that one table can hold.
struct InputKind {
  bool batch = false;
  bool complex_throughout = false;
  ParameterForm form = ParameterForm::m;

  auto operator<=>(const InputKind&) const = default;  // NOLINT(modernize-use-nullptr)
};

/// The defects of related functions, at real inputs or at complex ones.
class KinSearch {
 public:
  KinSearch(const Provenance& run, CandidateInfo info, CandidatePtr candidate)
      : run_{&run}, info_{std::move(info)}, candidate_{std::move(candidate)} {}

  /// `cells` are all that the function has.
  void search(const Function& function, const std::vector<const Cell*>& cells, bool complex,
              Results& found) {
    const std::map<InputKind, std::vector<Trial>> kinds = trials_of(function, cells, complex);
    std::vector<InputKind> commonest_first;
    commonest_first.reserve(kinds.size());
    for (const auto& [kind, trials] : kinds) commonest_first.push_back(kind);
    std::ranges::stable_sort(commonest_first, std::greater{}, [&](const InputKind& kind) {
      return std::pair{!kind.complex_throughout, kinds.at(kind).size()};
    });
    FunctionGrade grade{.candidate = info_.name, .function = std::string{function.id}};
    for (const InputKind& kind : commonest_first) {
      const bool is_usual = kind == commonest_first.front();
      const bool tells_clean_domain = is_usual && complex == function.always_complex;
      if (!tells_clean_domain && std::ranges::none_of(kinds.at(kind), &Trial::is_faulty)) continue;
      Survey& survey = start_survey(function, kinds, kind, tells_clean_domain);
      const CandidatePtr asked =
          candidate_ && kind.batch ? candidate_->batch_interface() : candidate_;
      carry_out(survey, asked.get(), level_named(run_->level.empty() ? "standard" : run_->level),
                run_->seed);
      if (kind.form != commonest_first.front().form) other_form_.insert(&survey);
      const bool has_complex_faults = !complex && std::ranges::any_of(cells, [](const Cell* cell) {
        return cell->key.complex && has_faults(cell);
      });
      add_to_grade(survey, has_complex_faults, grade);
    }
    found.grades.push_back(grade);
  }

  void add_defects(Results& found) {
    for (const std::vector<Site>& sites : sites_by_defect(surveys_)) {
      Defect& defect = found.defects.emplace_back(describe_defect(sites, impl_));
      const Evidence& evidence = sites.front().survey->evidence;
      Place place = evidence.place_of(evidence.closed(sites.front().lead().box));
      if (defect.complex && !evidence.function().always_complex)
        place = for_complex_inputs(std::move(place), evidence.function(), evidence.model());
      defect.candidate = info_.name;
      defect.condition = place.condition();
      defect.where = place.words();
      if (std::ranges::all_of(sites,
                              [&](const Site& site) { return other_form_.contains(site.survey); }))
        defect.where += fmt::format(", given as {}", name_of(evidence.model().form));
    }
  }

 private:
  std::map<InputKind, std::vector<Trial>> trials_of(const Function& function,
                                                    const std::vector<const Cell*>& cells,
                                                    bool complex) {
    std::map<InputKind, std::vector<Trial>> kinds;
    const NumberType type = type_named(info_.type);
    for (const Cell* cell : cells) {
      if (cell->key.complex != complex || !cell->grading->samples) continue;
      const CellSamples& samples = *cell->grading->samples;
      if (impl_.empty()) impl_ = samples.impl;
      std::vector<Sample> all = unpacked(function, samples.accurate, type);
      for (const UnsoundSample& sample : samples.unsound)
        all.push_back(unpacked(function, sample, type));
      const bool is_ordinary = is_tame(*cell);
      for (Sample& sample : all) {
        const InputKind kind{cell->key.batch, is_complex_throughout(function, sample.point),
                             sample.point.form};
        kinds[kind].push_back({std::move(sample), cell, is_ordinary});
      }
    }
    return kinds;
  }

  Survey& start_survey(const Function& function,
                       const std::map<InputKind, std::vector<Trial>>& kinds, const InputKind& kind,
                       bool tells_clean_domain) {
    constexpr std::size_t faulty_at_first = 48;  // of each cell
    const std::vector<Trial>& own = kinds.at(kind);
    Survey survey{.evidence = {function, own.front().sample.point},
                  .wants_clean_domain = tells_clean_domain};
    std::vector<Trial> first;
    std::map<const Cell*, std::size_t> seen;
    for (const Trial& trial : own) {
      const std::size_t stride = trial.cell->grading->samples->unsound.size() / faulty_at_first + 1;
      if (!trial.is_faulty() || seen[trial.cell]++ % stride == 0) {
        first.push_back(trial);
      } else {
        survey.evidence.add_to_reserve(trial);
      }
    }
    survey.evidence.add(std::move(first));
    for (const auto& [other_kind, trials] : kinds) {
      for (const Trial& trial : trials) {
        if (tells_clean_domain && other_kind.form != kind.form && trial.is_faulty())
          survey.evidence.add_to_reserve(trial);
      }
    }
    for (const Survey& related : surveys_) {
      const auto clean = related.clean
                             ? survey.evidence.translated(*related.clean, related.evidence)
                             : std::nullopt;
      if (clean && std::ranges::count(survey.related_clean, *clean) == 0)
        survey.related_clean.push_back(*clean);
      for (const Patch& patch : related.patches) {
        const std::optional<Box> box = survey.evidence.translated(patch.box, related.evidence);
        if (box && !patch.fringe_of && !patch.is_borrowed)
          survey.patches.push_back({*box, patch.symptom, patch.is_pure, {}, true});
      }
    }
    return surveys_.emplace_back(std::move(survey));
  }

  static void add_to_grade(const Survey& survey, bool has_complex_faults, FunctionGrade& grade) {
    const Evidence& evidence = survey.evidence;
    for (const Trial* value : evidence.faulty_within({})) {
      const Sample& sample = value->sample;
      std::optional<Grade>& of_its_kind = sample.point.is_complex() ? grade.complex : grade.real;
      of_its_kind = std::max(of_its_kind, std::optional{sample.grade});
      if (is_everyday(sample.point, sample.true_size))
        grade.everyday = std::max(grade.everyday, std::optional{sample.grade});
    }
    if (!survey.clean || survey.in_clean.total().tried == 0) return;
    Place place = evidence.place_of(evidence.closed(*survey.clean));
    if (has_complex_faults) place = for_real_inputs(std::move(place), evidence.function());
    grade.clean_domain = place.words();
    grade.clean_condition = place.condition();
    grade.clean_inside = survey.in_clean.total();
  }

  const Provenance* run_;
  CandidateInfo info_;
  CandidatePtr candidate_;  ///< Null if it cannot be asked.
  std::string impl_;
  std::deque<Survey> surveys_;
  std::set<const Survey*> other_form_;  ///< Of the parameter, than the candidate's usual one.
};

FunctionGrade grade_of(const Function& function, const std::vector<const Cell*>& cells,
                       const std::vector<Results>& found) {
  FunctionGrade grade{.candidate = cells.front()->candidate, .function = std::string{function.id}};
  for (const Cell* cell : cells) {
    grade.counts.add(cell->grading->counts);
    grade.everyday_counts.add(cell->grading->everyday);
    grade.undecided += cell->statistics.undecided;
    std::optional<Grade>& of_its_kind = cell->key.complex ? grade.complex : grade.real;
    if (cell->grading->counts.total() > 0)
      of_its_kind = std::max(of_its_kind, std::optional{cell->grading->counts.worst()});
  }
  if (grade.everyday_counts.total() > 0) grade.everyday = grade.everyday_counts.worst();
  for (const Results& part : found) {
    for (const FunctionGrade& searched : part.grades) {
      if (searched.candidate != grade.candidate || searched.function != grade.function) continue;
      grade.real = std::max(grade.real, searched.real);
      grade.complex = std::max(grade.complex, searched.complex);
      if (grade.everyday) grade.everyday = std::max(grade.everyday, searched.everyday);
      if (!searched.clean_inside) continue;
      grade.clean_domain = searched.clean_domain;
      grade.clean_condition = searched.clean_condition;
      grade.clean_inside = searched.clean_inside;
    }
  }
  grade.grade = std::max(grade.real, grade.complex).value_or(Grade::rounded);
  return grade;
}

}  // namespace
}  // namespace ellcheck::defects

namespace ellcheck {

Jobs defect_jobs(const Results& results, const std::vector<CandidatePtr>& candidates) {
  Jobs jobs;
  for (const CandidateInfo& info : results.provenance.candidates) {
    const auto named = std::ranges::find(candidates, info.name, &Candidate::name);
    const CandidatePtr candidate = named == candidates.end() ? nullptr : *named;
    std::map<std::string_view, defects::CellsByFunction> kins;
    for (const auto& [function, cells] : defects::graded_cells(results, info.name)) {
      if (std::ranges::any_of(cells, defects::has_faults))
        kins[defects::kin_of(*function)][function] = cells;
    }
    if (candidate && !kins.empty()) candidate->restart();
    for (const auto& [name, kin] : kins) {
      for (const bool complex : {false, true}) {
        jobs.push_back(
            {"defects of " + std::string{name}, [=, &results, &info, kin = kin](Results& found) {
               defects::KinSearch search{results.provenance, info, candidate};
               for (const auto& [function, cells] : kin)
                 search.search(*function, cells, complex, found);
               search.add_defects(found);
             }});
      }
    }
  }
  return jobs;
}

void summarize_grades(Results& results, std::vector<Results> found) {
  for (const CandidateInfo& candidate : results.provenance.candidates) {
    for (const auto& [function, cells] : defects::graded_cells(results, candidate.name))
      results.grades.push_back(defects::grade_of(*function, cells, found));
  }
  std::ranges::stable_sort(results.grades, std::greater{}, &FunctionGrade::grade);
  for (Results& part : found) std::ranges::move(part.defects, std::back_inserter(results.defects));
  std::ranges::stable_sort(results.defects, std::greater{}, &Defect::harm);
  for (Cell& cell : results.cells) {
    if (cell.grading) cell.grading->samples.reset();
  }
}

}  // namespace ellcheck
