#pragma once

#include <optional>
#include <span>
#include <string>

#include "checks/tables/grade/column_judge.hpp"

namespace ellcheck {

struct SampledRow {
  GivenRow given;
  Judged judged;
};

/// Why a column fails.
struct Cause {
  std::string description;
  std::string option;  ///< The one that allows for it, if it is a matter of reading the table.
};

/// Tries the usual causes on samples of the failing and the passing rows of a function's column.
[[nodiscard]] std::optional<Cause> usual_cause(const ColumnJudge& judge, const TableRules& rules,
                                               std::span<const SampledRow> all_failing,
                                               std::span<const SampledRow> passing);

}  // namespace ellcheck
