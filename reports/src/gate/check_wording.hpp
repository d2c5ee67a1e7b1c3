#pragma once

#include <string>
#include <string_view>

#include "checks/model/cell.hpp"

namespace ellcheck::reports {

/// "1.8e13 ulp, budget 4"
[[nodiscard]] std::string headline_of(const Cell& cell);

/// Indented lines on the cell's worst point: input, got, expected, condition, notes and replay.
[[nodiscard]] std::string details_of(const Cell& cell);
/// The same on another of its points.
[[nodiscard]] std::string details_of(const WorstPoint& point, const Cell& cell);

/// One such line; empty if there is no text.
[[nodiscard]] std::string detail_line(std::string_view label, const std::string& text);

}  // namespace ellcheck::reports
