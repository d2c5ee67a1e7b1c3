#include "gate/grade_lines.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "content/defects.hpp"
#include "content/grades.hpp"
#include "text/escape.hpp"

namespace ellcheck::reports {

std::vector<GradeList> by_grade(const Results& results) {
  std::map<std::tuple<Grade, Grade, bool>, GradeList> best_first;
  for (const ShownGrade& shown : shown_grades(results)) {
    GradeList& list =
        best_first[{shown.everyday.value_or(shown.overall), shown.overall, !shown.everyday}];
    list.everyday = shown.everyday ? name_of(*shown.everyday) : "-";
    list.overall = name_of(shown.overall);
    list.functions += fmt::format("{}{}{}", list.functions.empty() ? "" : " ", shown.label(),
                                  shown.undecided > 0 ? " (in part undecided)" : "");
  }
  std::vector<GradeList> lists;
  lists.reserve(best_first.size());
  for (const auto& [grades, list] : best_first) lists.push_back(list);
  return lists;
}

std::vector<DomainList> by_clean_domain(const std::vector<FunctionGrade>& grades) {
  std::vector<DomainList> lists;
  for (const FunctionGrade& grade : grades) {
    if (grade.clean_domain.empty()) continue;
    const auto same = std::ranges::find(lists, grade.clean_domain, &DomainList::domain);
    if (same == lists.end()) {
      lists.push_back({grade.clean_domain, grade.function});
    } else {
      same->functions += " " + grade.function;
    }
  }
  return lists;
}

std::string defect_line(const Defect& defect, std::size_t number) {
  const std::string rate = hit_rate(defect);
  return fmt::format("{:>3}. {}{}{} {}{}\n", number, status_word(defect), defect.status ? " " : "",
                     name_of(defect.grade), plain_line(defect_headline(defect)),
                     rate.empty() ? "" : " (" + rate + ")");
}

std::string defect_details(const Defect& defect) {
  std::string lines;
  std::vector<std::string> texts = defect_remarks(defect);
  texts.insert(texts.end() - (defect.worst ? 1 : 0), {defect_example(defect), defect.replay});
  for (const std::string& text : texts) {
    if (!text.empty()) lines += "       " + plain_line(text) + '\n';
  }
  return lines;
}

}  // namespace ellcheck::reports
