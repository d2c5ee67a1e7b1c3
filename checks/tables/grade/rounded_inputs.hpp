#pragma once

#include "checks/tables/grade/column_observer.hpp"

namespace ellcheck {

/// The result at an input that prints like the row's and lets it meet the rules, or else as it was
/// read. It only counts inputs at which it has asked the reference, so it may miss one but cannot
/// invent one.
[[nodiscard]] Observation observe_nearby(const ColumnObserver& observer, const GivenRow& row,
                                         const TableRules& rules, const Seen& as_read);

}  // namespace ellcheck
