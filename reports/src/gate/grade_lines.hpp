#pragma once

#include <string>
#include <vector>

#include "checks/model/results.hpp"

// Grades and defects in lines, for the terminal and the summary alike.
namespace ellcheck::reports {

/// Functions with the same two grades.
struct GradeList {
  std::string everyday;  ///< "-" if none of their values is an everyday one.
  std::string overall;
  std::string functions;  ///< "sn cn dn"
};

/// The best first.
[[nodiscard]] std::vector<GradeList> by_grade(const Results& results);

/// Functions with defects that showed none on one domain.
struct DomainList {
  std::string domain;
  std::string functions;
};

[[nodiscard]] std::vector<DomainList> by_clean_domain(const std::vector<FunctionGrade>& grades);

/// "1. new wrong " and the headline, as a line.
[[nodiscard]] std::string defect_line(const Defect& defect, std::size_t number);

/// Indented lines: any remark and diagnosis, the example and the replay command.
[[nodiscard]] std::string defect_details(const Defect& defect);

}  // namespace ellcheck::reports
