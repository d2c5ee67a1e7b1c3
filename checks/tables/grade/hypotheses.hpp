#pragma once

#include <optional>
#include <span>
#include <string>

#include "checks/tables/grade/column_observer.hpp"

namespace ellcheck {

struct SampledRow {
  GivenRow given;
  Seen seen;
};

/// Why a column fails.
struct Cause {
  std::string description;
  std::string option;  ///< The one that allows for it, if it is a matter of reading the table.
  TableRules rules;    ///< With that option.
};

/// Puts forward the ways in which tables go wrong, and then those of functions, for samples of the
/// failing and the passing rows of a function's column.
[[nodiscard]] std::optional<Cause> usual_cause(const ColumnObserver& observer,
                                               const TableRules& rules,
                                               std::span<const SampledRow> failing,
                                               std::span<const SampledRow> passing);

}  // namespace ellcheck
