#pragma once

#include <string>

#include "checks/model/mark.hpp"

namespace ellcheck {

struct Regression {
  std::string what;        ///< Empty if the cell is no worse.
  std::string input;       ///< One that shows it, if a single one does.
  bool of_faults = false;  ///< Whether it concerns unsound values, and not only sound ones.
};

/// The greatest of many rounding errors changes by far less than this between builds.
inline constexpr double clear_factor = 4;

/// A single one may have been small by luck, but this much smaller less than once in a hundred.
inline constexpr double clear_factor_of_one_value = 64;

/// In what way the figures of a cell are worse than a mark's. A rebuild draws every rounding error
/// anew, so against grades only what chance cannot explain counts (docs/baselines.md). `varying` of
/// its unsound values lie where garbage is known, and may have been right by luck before.
[[nodiscard]] Regression regression(const Cell& cell, const Mark& before,
                                    std::uint64_t varying = 0);

/// Whether `now` is worth recording. A lucky run is not, since the next one would fail against it.
[[nodiscard]] bool is_clearly_better(const Mark& now, const Mark& before);

}  // namespace ellcheck
