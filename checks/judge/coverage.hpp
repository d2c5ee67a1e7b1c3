#pragma once

#include <set>

#include "checks/model/results.hpp"

namespace ellcheck {

/// Enters every function of the catalogue into each candidate's account, and names what the cells
/// leave open. One shard alone cannot tell, and is left.
void account_for_functions(Results& results);

/// The functions, as keys without a region, for which the one candidate of the results gave no
/// answer at all. No baseline records or excuses their cells.
[[nodiscard]] std::set<CellKey> unanswered_functions(const Results& results);

}  // namespace ellcheck
