#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "checks/candidates/plan.hpp"

namespace ellcheck {

/// Reads a file of kept cases (docs/formats.md). Throws InputError with `source` and the line.
[[nodiscard]] std::vector<KeptCase> parse_cases(std::string_view text, std::string_view source);

/// The text of such a file with more lines, "dn u=1.5 m=0.25". Those that it holds are not
/// repeated, and its comments stay. `text` is empty for a new file.
[[nodiscard]] std::string with_cases(std::string text, const std::vector<std::string>& lines,
                                     std::string_view source);

}  // namespace ellcheck
