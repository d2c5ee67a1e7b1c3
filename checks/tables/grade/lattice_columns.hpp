#pragma once

#include <reference/evaluator.hpp>
#include <span>
#include <string>
#include <vector>

#include "checks/catalogue/conventions/convention.hpp"
#include "checks/catalogue/labels.hpp"
#include "checks/tables/grade/result_column.hpp"

namespace ellcheck {

struct LatticeColumn {
  ResultColumn results;
  LatticeQuantity quantity;
};

[[nodiscard]] std::vector<LatticeColumn> take_lattice_columns(ColumnPicker& picker);

/// The true values of the columns, for one convention after another. They are undecided where a
/// convention has no rule. The invariants are real and finite.
[[nodiscard]] std::vector<reference::Value> lattice_truths(std::span<const LatticeColumn> columns,
                                                           const Conventions& conventions,
                                                           const reference::Exact& g2,
                                                           const reference::Exact& g3,
                                                           reference::Bits bits);

}  // namespace ellcheck
