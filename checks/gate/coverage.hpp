#pragma once

#include <set>
#include <string>
#include <string_view>

#include "checks/model/results.hpp"

namespace ellcheck {

/// Compares what a run was asked for with what it judged, and adds the difference to
/// `results.unjudged`. Calling it again adds nothing. One shard alone cannot tell, and is left.
void name_unjudged(Results& results);

/// Whether all that was asked for was judged. `name_unjudged` must have been called.
[[nodiscard]] bool is_complete(const Results& results);

/// "jacobi-complex.sn" for the cell "jacobi-complex.sn.ordinary".
[[nodiscard]] std::string function_part(std::string_view cell_id);

/// "sn" for that cell. Empty for a cell that is not of a function in the catalogue.
[[nodiscard]] std::string function_name(std::string_view cell_id);

/// The function parts for which a candidate gave no answer at all. No baseline records or excuses
/// their cells. The results are those of one candidate.
[[nodiscard]] std::set<std::string> unanswered_functions(const Results& results);

}  // namespace ellcheck
