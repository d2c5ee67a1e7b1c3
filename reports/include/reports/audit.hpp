#pragma once

#include <string>

#include "checks/model/results.hpp"

namespace ellcheck::reports {

/// For a terminal. A claim that holds as expected takes one line, unless `in_full`.
[[nodiscard]] std::string audit_as_text(const Results& results, bool in_full);

/// One row for each cell of each printed or corrected formula.
[[nodiscard]] std::string audit_as_csv(const Results& results);

/// The format "ellcheck-audit" of docs/audit.md.
[[nodiscard]] std::string audit_as_json(const Results& results);

}  // namespace ellcheck::reports
