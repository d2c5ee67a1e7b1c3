#pragma once

#include "checks/tables/grade/column_judge.hpp"

namespace ellcheck {

/// The best score that the result gets at any input that prints like the row's. The search stops
/// at the first that passes. It only counts inputs at which it has asked the reference, so it may
/// miss one but cannot invent one.
[[nodiscard]] Score best_score_nearby(reference::Evaluator& evaluator, const ColumnJudge& judge,
                                      const GivenRow& row, const TableRules& rules,
                                      const Judged& as_read);

}  // namespace ellcheck
