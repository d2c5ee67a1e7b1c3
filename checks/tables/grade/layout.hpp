#pragma once

#include <string>
#include <vector>

#include "checks/input/table/inputs.hpp"
#include "checks/tables/grade/lattice_columns.hpp"

namespace ellcheck {

/// Which columns of a table are results, and of what.
struct TableLayout {
  std::vector<ResultColumn> functions;
  std::vector<Call> calls;  ///< One for each of `functions`.
  std::vector<LatticeColumn> lattice;
  Call invariants;  ///< Without a function; its arguments are g2 and g3 if `lattice` has columns.
};

/// Throws InputError if there is no result, or one lacks an argument.
[[nodiscard]] TableLayout find_layout(ColumnPicker& picker, Inputs& inputs);

}  // namespace ellcheck
