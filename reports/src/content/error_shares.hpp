#pragma once

#include <optional>

#include "checks/model/results.hpp"

namespace ellcheck::reports {

/// For each candidate, the share of its functions' values that miss by more than so many ulps.
/// None if no function was measured.
[[nodiscard]] std::optional<Figure> error_shares(const Results& results);

}  // namespace ellcheck::reports
