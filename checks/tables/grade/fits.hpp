#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "checks/catalogue/function.hpp"
#include "checks/tables/grade/proposal.hpp"

namespace ellcheck {

/// A column that holds a function of some others.
struct ColumnFit {
  const Function* function = nullptr;
  std::size_t result = 0;
  bool in_parts = false;                         ///< The next column has the imaginary part.
  std::map<std::size_t, std::string> arguments;  ///< Their names, by column.
  bool degrees = false;
  int constant_arguments = 0;  ///< Those whose column has one value throughout.
  double evidence = 0;         ///< The digits that agree, summed over the rows.
};

/// Tries every function with every choice of columns for its arguments.
[[nodiscard]] std::vector<ColumnFit> find_fits(std::span<const ColumnProposer::Row> rows,
                                               const Assignments& constants);

}  // namespace ellcheck
