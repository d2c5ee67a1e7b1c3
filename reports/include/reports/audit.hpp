#pragma once

#include <span>
#include <string>

#include "checks/model/claim.hpp"

namespace ellcheck::reports {

/// For a terminal. A claim that holds as expected takes one line, unless `in_full`.
[[nodiscard]] std::string audit_as_text(std::span<const Claim> claims, bool in_full);

/// One row for each cell of each printed or corrected formula.
[[nodiscard]] std::string audit_as_csv(std::span<const Claim> claims);

}  // namespace ellcheck::reports
