#pragma once

#include <filesystem>
#include <span>
#include <string>

#include "checks/audit/claims/claim_file.hpp"

// Writes what read_claims reads. The paths of conventions lead from the folder of `file`, or are
// absolute if that is empty.
namespace ellcheck::audit {

/// The keys notation, modulus and reading.
[[nodiscard]] std::string reading_lines(const Reading& reading);
/// The keys where, for, cases and conventions.
[[nodiscard]] std::string condition_lines(const Problem& problem,
                                          const std::filesystem::path& file);

/// A whole file. A claim's correction must have the conditions of its formula.
[[nodiscard]] std::string claims_text(std::span<const Entry> entries,
                                      const std::filesystem::path& file);

}  // namespace ellcheck::audit
