#include "gate/grade_lines.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "checks/support/text.hpp"
#include "text/escape.hpp"

namespace ellcheck::reports {
namespace {

void add_to_list(std::vector<FunctionList>& lists, const std::string& label,
                 const std::string& function) {
  const auto same = std::find_if(lists.begin(), lists.end(),
                                 [&](const FunctionList& list) { return list.label == label; });
  if (same == lists.end()) {
    lists.push_back({label, function});
  } else {
    same->functions += " " + function;
  }
}

}  // namespace

std::vector<FunctionList> by_grade(const std::vector<FunctionGrade>& grades) {
  std::multimap<Grade, const FunctionGrade*> best_first;
  for (const FunctionGrade& grade : grades) best_first.emplace(grade.grade, &grade);
  std::vector<FunctionList> lists;
  for (const auto& [grade, entry] : best_first) {
    add_to_list(lists, std::string{name_of(grade)},
                entry->function + (entry->undecided > 0 ? " (in part undecided)" : ""));
  }
  return lists;
}

std::vector<FunctionList> by_clean_domain(const std::vector<FunctionGrade>& grades) {
  std::vector<FunctionList> lists;
  for (const FunctionGrade& grade : grades) {
    if (!grade.clean_domain.empty()) add_to_list(lists, grade.clean_domain, grade.function);
  }
  return lists;
}

std::string defect_headline(const Defect& defect) {
  return fmt::format("{}: {} for {}", join(defect.functions, " "), defect.what, defect.where);
}

std::string defect_example(const Defect& defect) {
  return fmt::format("{} {} gives {}; right is {}",
                     defect.functions.empty() ? "" : defect.functions.front(), defect.input,
                     defect.got, defect.expected);
}

std::string defect_line(const Defect& defect, std::size_t number) {
  return fmt::format("{:>3}. {} {}\n", number, name_of(defect.grade),
                     plain_line(defect_headline(defect)));
}

std::string defect_details(const Defect& defect) {
  std::string lines;
  for (const std::string& text : {defect.diagnosis, defect_example(defect), defect.replay}) {
    if (!text.empty()) lines += "       " + plain_line(text) + '\n';
  }
  return lines;
}

}  // namespace ellcheck::reports
