#pragma once

#include <string>

#include "checks/gate/baselines/baseline_line.hpp"
#include "checks/model/mark.hpp"

namespace ellcheck {

/// The words of a baseline's line between the cell's name and the reason (docs/formats.md).
[[nodiscard]] std::string format_mark(const Mark& mark);
[[nodiscard]] Mark read_mark(BaselineLine& line);

}  // namespace ellcheck
