#pragma once

#include <string>
#include <vector>

#include "checks/model/grade.hpp"

// Grades and defects in words, for the terminal, the summary and JUnit alike.
namespace ellcheck::reports {

/// Functions of which one thing is said.
struct FunctionList {
  std::string label;
  std::string functions;  ///< "sn cn dn"
};

/// A list for each grade that some function has, the best first.
[[nodiscard]] std::vector<FunctionList> by_grade(const std::vector<FunctionGrade>& grades);

/// A list for each domain on which functions with defects showed none.
[[nodiscard]] std::vector<FunctionList> by_clean_domain(const std::vector<FunctionGrade>& grades);

/// "dn cd: loses up to 13 digits for u within 0.1 of an odd multiple of K"
[[nodiscard]] std::string defect_headline(const Defect& defect);

/// "dn u=1.6857 k=0.5 gives 0.8639; right is 0.8660"
[[nodiscard]] std::string defect_example(const Defect& defect);

/// "1. wrong: " and the headline, as a line.
[[nodiscard]] std::string defect_line(const Defect& defect, std::size_t number);

/// Indented lines: the diagnosis, the example and the replay command.
[[nodiscard]] std::string defect_details(const Defect& defect);

}  // namespace ellcheck::reports
