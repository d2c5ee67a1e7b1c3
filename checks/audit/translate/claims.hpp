#pragma once

#include "checks/audit/claims/claim_file.hpp"
#include "checks/audit/translate/change.hpp"

namespace ellcheck::audit {

struct TranslatedClaim {
  std::vector<Entry> entries;  ///< Several, if its text differs between the cases.
  /// What is still as it was, and why. Such a part keeps its old convention, so it keeps its
  /// verdict.
  std::vector<std::string> shortfalls;
};

/// A claim that is stated for other conventions than the old one keeps its labels.
[[nodiscard]] TranslatedClaim translated_claim(const Entry& entry, Change change, Kinds wanted,
                                               Calculator& calculator);

/// Those that the cases of a problem have.
[[nodiscard]] Kinds kinds_of(const Problem& problem);

}  // namespace ellcheck::audit
