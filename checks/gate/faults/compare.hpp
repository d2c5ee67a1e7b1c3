#pragma once

#include <vector>

#include "checks/gate/baselines/baseline.hpp"
#include "checks/gate/faults/placed_values.hpp"
#include "checks/model/regression.hpp"

namespace ellcheck {

/// How a cell stands to its line of a baseline.
struct CellComparison {
  Regression worse;
  std::vector<std::size_t> unexcused;  ///< Indices of unsound values that no known fault allows.
  std::vector<std::size_t> outside;    ///< Of those that lie in no known place, however slight.
};

[[nodiscard]] CellComparison compare_cell(const PlacedValues& values, const Mark& mark,
                                          const Baseline& baseline);

/// Whether the cell has no value left of this one among its known faults.
[[nodiscard]] bool is_mended(const KnownFault& fault, const std::vector<KnownFault>& all,
                             const PlacedValues& values);

}  // namespace ellcheck
