#pragma once

#include <string>

#include "checks/model/results.hpp"

namespace ellcheck::reports {

/// "3 of 77 functions judged, 74 set aside; 12 of 12 stored cells judged". Empty without an
/// account.
[[nodiscard]] std::string account_summary(const Results& results, const std::string& candidate);

/// For a terminal: that line for each candidate, and one for each thing that was not judged.
[[nodiscard]] std::string account_text(const Results& results);

}  // namespace ellcheck::reports
