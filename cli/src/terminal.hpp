#pragma once

#include "checks/candidates/plan.hpp"

namespace ellcheck::cli {

/// A bar on a terminal and plain lines in a log, on standard error.
[[nodiscard]] Progress show_progress();

/// Whether standard output is a terminal and NO_COLOR is not set.
[[nodiscard]] bool use_colour();

}  // namespace ellcheck::cli
