#pragma once

#include <string>

#include "checks/model/results.hpp"

namespace ellcheck::reports {

/// A few lines for a terminal: each candidate's verdict and worst cell, and the audit's counts.
/// With `earlier`, also how many cells got better and worse.
[[nodiscard]] std::string terminal_summary(const Results& results, bool colour,
                                           const Results* earlier = nullptr);

}  // namespace ellcheck::reports
