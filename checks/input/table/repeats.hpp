#pragma once

#include <span>
#include <string>
#include <vector>

namespace ellcheck {

/// Columns that repeat side by side, as "m K m K" or "x y RC y RC" do, make several rows of a line.
/// Gives for each such row the places of its cells. Columns that do not repeat are in all of them.
[[nodiscard]] std::vector<std::vector<std::size_t>> repeats_in(
    std::span<const std::string> headings);

}  // namespace ellcheck
