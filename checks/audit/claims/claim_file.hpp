#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "checks/formula/language/problem.hpp"
#include "checks/model/claim.hpp"

namespace ellcheck::audit {

/// A claim that is yet to be judged.
struct Entry {
  Claim claim;  ///< Without its verdicts.
  std::optional<Problem> printed;
  std::optional<Problem> corrected;
  FormulaVerdict expected = FormulaVerdict::holds;
  std::string setting;     ///< Neighbours with the same one can share their work.
  bool is_unread = false;  ///< A note on a part of a paper that may hold a claim.

  /// Makes it a note that says why, and that keeps a run from passing.
  void leave_unread(std::string text, std::string_view reason);
};

/// Reads a file of claims (docs/audit.md), and checks each formula in it. Throws InputError, with
/// the name and the line. `system` serves the claims that name none.
[[nodiscard]] std::vector<Entry> read_claims(std::string_view text, std::string_view file_name,
                                             std::shared_ptr<const Equations> system = {});

}  // namespace ellcheck::audit
