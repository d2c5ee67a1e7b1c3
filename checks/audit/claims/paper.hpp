#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "checks/audit/claims/claim_file.hpp"

namespace ellcheck::audit {

/// A claim for each displayed formula of a LaTeX document, with the clauses and the reading of
/// `shared`. One that cannot be read is a note that says why. Throws InputError if there is none.
[[nodiscard]] std::vector<Entry> read_paper(std::string_view document, std::string_view file_name,
                                            const Problem& shared);

/// A file of these claims, with a line to complete for each name that a result still needs.
[[nodiscard]] std::string claims_to_complete(std::span<const Entry> entries,
                                             std::span<const Claim> results,
                                             const std::filesystem::path& file);

}  // namespace ellcheck::audit
