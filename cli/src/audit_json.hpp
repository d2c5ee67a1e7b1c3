#pragma once

#include <string>
#include <vector>

#include "checks/model/claim.hpp"

namespace ellcheck::cli {

/// The format "ellcheck-audit" of docs/audit.md.
[[nodiscard]] std::string audit_as_json(const std::vector<Claim>& claims);

}  // namespace ellcheck::cli
