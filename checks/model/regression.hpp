#pragma once

#include <string>

#include "checks/model/mark.hpp"

namespace ellcheck {

struct Regression {
  std::string what;   ///< Empty if the cell is no worse.
  std::string input;  ///< One that shows it, if a single one does.
};

/// In what way a cell is worse than a mark. It is held to each figure that the mark has. A rebuild
/// draws every rounding error anew, so against grades only what chance cannot explain counts
/// (docs/baselines.md).
[[nodiscard]] Regression regression(const Cell& cell, const Mark& before);

/// Whether `now` is worth recording. A lucky run is not, since the next one would fail against it.
[[nodiscard]] bool is_clearly_better(const Mark& now, const Mark& before);

}  // namespace ellcheck
