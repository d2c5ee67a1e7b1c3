#pragma once

#include <string>
#include <string_view>

#include "checks/model/results.hpp"

namespace ellcheck {

/// The text of results.json (docs/formats.md). Every number reads back exactly. A byte that is
/// not UTF-8 becomes U+FFFD.
[[nodiscard]] std::string to_json(const Results& results);

/// Throws InputError, naming the place, if the text is damaged or in a newer format. Results
/// that were changed after they were written are read, but can no longer pass.
[[nodiscard]] Results results_from_json(std::string_view text);

/// The same for a file, or standard input for "-". Messages name the file.
[[nodiscard]] Results read_results(const std::string& path);

}  // namespace ellcheck
