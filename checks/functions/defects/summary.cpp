#include "checks/functions/defects/summary.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <functional>

#include "checks/catalogue/known_types.hpp"
#include "checks/functions/defects/description.hpp"
#include "checks/functions/defects/places.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::defects {
namespace {

using CellsByFunction = std::map<const Function*, std::vector<const Cell*>>;
/// Defects by their harm, the greatest first.
using Ranking = std::multimap<double, Defect, std::greater<>>;

const Function& graded_function(const Cell& cell) {
  if (const Function* function = function_of(cell.key)) return *function;
  throw InputError{
      fmt::format("damaged results: the cell {} is of no function", printable(cell.key.id()))};
}

/// Functions that are made from each other, and so may share a fault.
std::string_view kin_of(const Function& function) {
  return function.family == "complete" ? std::string_view{"legendre"} : function.family;
}

/// The samples of the functions of one kin that have faults.
class KinSamples {
 public:
  void add(const Function& function, const Cell& cell, const NumberType& type) {
    if (!cell.grading->samples) return;
    const CellSamples& samples = *cell.grading->samples;
    if (impl_.empty()) impl_ = samples.impl;
    const auto locate = [&](const Sample& sample) {
      return &all_.emplace_back(
          Located{sample, quantities_.of(function, sample), &function, &cell.key});
    };
    for (const UnsoundSample& sample : samples.unsound) {
      faulty_[&function].push_back(locate(unpacked(function, sample, type)));
    }
    for (const Sample& sample : unpacked(function, samples.accurate)) {
      accurate_[&function].push_back(locate(sample));
      with_probes_[&function].push_back(&all_.back());
    }
    for (const Sample& sample : unpacked(function, samples.accurate_probes)) {
      with_probes_[&function].push_back(locate(sample));
    }
  }

  void find_defects(const std::string& candidate, std::map<const Function*, FunctionGrade>& grades,
                    Ranking& ranking) {
    for (Located& point : all_) point.values.resize(quantities_.size(), NAN);
    std::vector<Group> groups;
    for (const auto& [function, values] : faulty_) {
      const std::vector<Group> own = faults_of(values, accurate_, quantities_);
      grades.at(function).clean_domain = clean_domain_of(own, accurate_[function], quantities_);
      groups.insert(groups.end(), own.begin(), own.end());
    }
    join_across_functions(groups, accurate_, quantities_);
    for (const Group& group : groups) {
      Locations accurate;
      for (const Function* function : group.functions) {
        accurate.insert(accurate.end(), with_probes_[function].begin(),
                        with_probes_[function].end());
      }
      Defect defect = describe_defect(group, impl_);
      defect.candidate = candidate;
      defect.where = where_of(group, accurate, quantities_);
      ranking.emplace(harm_of(group), std::move(defect));
    }
  }

 private:
  std::string impl_;
  Quantities quantities_;
  std::deque<Located> all_;
  ByFunction faulty_;
  ByFunction accurate_;
  ByFunction with_probes_;
};

void summarize_candidate(const std::string& candidate, const NumberType& type, Results& results,
                         Ranking& ranking) {
  CellsByFunction cells;
  for (const Cell& cell : results.cells) {
    if (cell.candidate == candidate && cell.grading && !cell.derived) {
      cells[&graded_function(cell)].push_back(&cell);
    }
  }
  std::map<const Function*, FunctionGrade> grades;
  std::map<std::string_view, KinSamples> kins;
  for (const auto& [function, own] : cells) {
    FunctionGrade& grade = grades[function] = {candidate, std::string{function->id}};
    for (const Cell* cell : own) {
      grade.counts.add(cell->grading->counts);
      grade.undecided += cell->statistics.undecided;
    }
    grade.grade = grade.counts.worst();
    if (is_sound(grade.grade)) continue;
    for (const Cell* cell : own) kins[kin_of(*function)].add(*function, *cell, type);
  }
  for (auto& [name, kin] : kins) kin.find_defects(candidate, grades, ranking);
  for (auto& [function, grade] : grades) results.grades.push_back(std::move(grade));
}

}  // namespace
}  // namespace ellcheck::defects

namespace ellcheck {

void summarize_grades(Results& results) {
  defects::Ranking ranking;
  for (const CandidateInfo& candidate : results.provenance.candidates) {
    defects::summarize_candidate(candidate.name, type_named(candidate.type), results, ranking);
  }
  for (auto& [harm, defect] : ranking) results.defects.push_back(std::move(defect));
  std::stable_sort(
      results.grades.begin(), results.grades.end(),
      [](const FunctionGrade& a, const FunctionGrade& b) { return a.grade > b.grade; });
  for (Cell& cell : results.cells) {
    if (cell.grading) cell.grading->samples.reset();
  }
}

}  // namespace ellcheck
