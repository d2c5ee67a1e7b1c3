#pragma once

#include <string>
#include <vector>

#include "checks/audit/judge/judge.hpp"
#include "checks/formula/notation/translate.hpp"

namespace ellcheck::audit {

/// Formulas in the problem's own notation that undo one slip or mend one number, and hold. The
/// judgement is that of its translation with these `unknowns`, and has a failure.
[[nodiscard]] std::vector<std::string> find_repairs(const Problem& problem, Unknowns unknowns,
                                                    const Judgement& judgement,
                                                    Calculator& calculator, const Effort& effort);

[[nodiscard]] std::size_t count_cells(const FormulaResult& result, FormulaVerdict verdict);

}  // namespace ellcheck::audit
