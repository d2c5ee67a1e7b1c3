#pragma once

#include <string>
#include <vector>

#include "checks/model/results.hpp"

namespace ellcheck::reports {

enum class Length { screen, all };

/// For a terminal: grades and defects, then failed and undecided checks, findings and a closing
/// count. On one screen, what is left out is counted.
[[nodiscard]] std::string gate_text(const Results& results, bool colour,
                                    Length length = Length::screen);

/// The last lines of that: the account, and the verdict.
[[nodiscard]] std::string gate_verdict(const Results& results, bool colour);

/// For `gate --format json`.
[[nodiscard]] std::string gate_json(const Results& results);

/// The grades and defects of one candidate, in full.
[[nodiscard]] std::string grades_text(const Results& results);

/// For each defect, a paragraph to send to the library's maintainers.
[[nodiscard]] std::string upstream_text(const Results& results);

/// JUnit XML: one suite a candidate and one test case a check.
[[nodiscard]] std::string gate_junit(const Results& results);

/// Markdown that is short enough for a comment on a pull request.
[[nodiscard]] std::string gate_markdown(const Results& results);

}  // namespace ellcheck::reports
