#pragma once

#include "checks/model/results.hpp"

namespace ellcheck::json {

inline constexpr std::uint64_t first_revision_with_digest = 3;

/// Gives the results of ellcheck 0.1 or 0.2 the members that say today what they meant then.
void migrate(Results& results);

}  // namespace ellcheck::json
