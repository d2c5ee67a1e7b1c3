#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "checks/model/results.hpp"
#include "content/anchors.hpp"
#include "content/defects.hpp"
#include "content/table.hpp"

// The grades and the defects, which a report opens with.
namespace ellcheck::reports {

inline constexpr std::string_view grade_legend =
    "A function has the grade of its worst value; the everyday grade counts only finite values, at "
    "arguments of 0 or from 1e-6 to 1e6. Rounded is the nearest number, and faithful within 1 ulp. "
    "Stable is within 16 ulps of the truth at an input within 16 ulps. Unstable keeps three right "
    "digits, and wrong is anything else.";

/// The grades of a function, or of its complex values where those are shown apart.
struct ShownGrade {
  std::string candidate;
  std::string function;
  bool complex = false;
  std::optional<Grade> everyday;
  Grade overall = Grade::rounded;
  std::uint64_t undecided = 0;

  /// "sn", or "sn(complex)".
  [[nodiscard]] std::string label() const { return function + (complex ? "(complex)" : ""); }
};

/// Our own library promises less for complex values than for real ones, so it gets a grade for
/// each.
[[nodiscard]] std::vector<ShownGrade> shown_grades(const Results& results);

/// Tables, and the results of earlier releases, have none.
[[nodiscard]] bool has_everyday_grades(const Results& results);

/// Function by candidate. Functions with the same grades share a row.
[[nodiscard]] Table grade_matrix(const Results& results, const Anchors& anchors);

/// For the functions with defects, the inputs at which none was found.
[[nodiscard]] Table clean_domain_table(const Results& results);

/// How many of a candidate's functions have each everyday grade, best first. One without counts by
/// its overall grade.
[[nodiscard]] std::vector<std::pair<std::string, std::size_t>> functions_by_grade(
    const Results& results, const std::string& candidate);

[[nodiscard]] bool is_sound_throughout(const Results& results, const std::string& candidate);

[[nodiscard]] std::size_t defect_count(const Results& results, const std::string& candidate);

/// "everyday 3 rounded, 14 stable; overall 3 rounded, 12 stable, 2 wrong; 4 defects". Empty if the
/// candidate has no grades.
[[nodiscard]] std::string grade_summary(const Results& results, const std::string& candidate);

}  // namespace ellcheck::reports
