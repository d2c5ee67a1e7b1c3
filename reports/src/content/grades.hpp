#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "checks/model/results.hpp"
#include "content/anchors.hpp"
#include "content/table.hpp"

// The grades and the defects, which a report opens with.
namespace ellcheck::reports {

inline constexpr std::string_view grade_legend =
    "A function has the grade of its worst value. Rounded is the nearest number of its type, and "
    "faithful is within 1 ulp. Stable is as good as the inputs allow: within 16 ulps of the truth "
    "at "
    "an input within 16 ulps. Unstable is worse, with three right digits, and wrong is anything "
    "else.";

/// The id of the table that the page shows as a list, whose items unfold.
inline constexpr std::string_view defects_id = "defects";

/// Function by candidate. Functions with the same grades share a row.
[[nodiscard]] Table grade_matrix(const Results& results, const Anchors& anchors);

/// The defects, the most harmful first.
[[nodiscard]] Table defect_table(const Results& results);

/// For the functions with defects, the inputs at which none was found.
[[nodiscard]] Table clean_domain_table(const Results& results);

/// How many of a candidate's functions have each grade, best first. Grades with none are left out.
[[nodiscard]] std::vector<std::pair<Grade, std::size_t>> functions_by_grade(
    const Results& results, const std::string& candidate);

[[nodiscard]] std::size_t defect_count(const Results& results, const std::string& candidate);

/// "3 rounded, 12 stable, 2 wrong; 4 defects". Empty if the candidate has no grades.
[[nodiscard]] std::string grade_summary(const Results& results, const std::string& candidate);

}  // namespace ellcheck::reports
