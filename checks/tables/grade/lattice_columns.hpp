#pragma once

#include <reference/evaluator.hpp>
#include <span>
#include <string>
#include <vector>

#include "checks/tables/grade/result_column.hpp"

namespace ellcheck {

/// A column that describes the lattice of g2 and g3, and so depends on a convention.
struct LatticeQuantity {
  enum class Kind { root, half_period, period, eta };
  Kind kind = Kind::root;
  std::size_t index = 0;  ///< From 0.
  /// Full periods, and their etas, are a basis that need not be tied to the order of the roots.
  bool of_basis = false;
};

struct LatticeColumn {
  ResultColumn results;
  LatticeQuantity quantity;
};

/// e1, omega1 or w1, period1 and eta1, and the same for 2 and 3.
[[nodiscard]] std::vector<std::string> lattice_headings();

[[nodiscard]] std::vector<LatticeColumn> take_lattice_columns(ColumnPicker& picker);

/// The true values of the columns, for one convention after another. They are undecided where a
/// convention has no rule. The invariants are real and finite.
[[nodiscard]] std::vector<reference::Value> lattice_truths(std::span<const LatticeColumn> columns,
                                                           std::span<const std::string> conventions,
                                                           const reference::Exact& g2,
                                                           const reference::Exact& g3,
                                                           reference::Bits bits);

}  // namespace ellcheck
