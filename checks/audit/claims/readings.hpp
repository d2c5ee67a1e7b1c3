#pragma once

#include <vector>

#include "checks/audit/judge/judge.hpp"
#include "checks/formula/notation/translate.hpp"

namespace ellcheck::audit {

/// The reading in which the author of a refuted formula may have meant it: the first in which it
/// holds, or else the first in which one that fails throughout holds in part.
[[nodiscard]] std::vector<OtherReading> better_readings(const Problem& problem, Unknowns unknowns,
                                                        FormulaVerdict verdict,
                                                        Calculator& calculator,
                                                        const Effort& effort);

}  // namespace ellcheck::audit
