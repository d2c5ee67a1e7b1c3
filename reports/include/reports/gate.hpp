#pragma once

#include <string>
#include <vector>

#include "checks/model/results.hpp"

namespace ellcheck::reports {

enum class Length { screen, all };

/// For a terminal: grades and defects, then failed and undecided checks, findings and a closing
/// count. On one screen, what is left out is counted.
[[nodiscard]] std::string gate_text(const GateOutcome& outcome, bool colour,
                                    Length length = Length::screen);

/// The grades and defects of one candidate, in full.
[[nodiscard]] std::string grades_text(const std::vector<FunctionGrade>& grades,
                                      const std::vector<Defect>& defects);

/// JUnit XML: one suite a candidate and one test case a check.
[[nodiscard]] std::string gate_junit(const GateOutcome& outcome);

/// Markdown that is short enough for a comment on a pull request.
[[nodiscard]] std::string gate_markdown(const GateOutcome& outcome);

}  // namespace ellcheck::reports
