#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "checks/input/table/line_reader.hpp"

/// Formatters of source code break a long row after a comma. The row then runs on to the line that
/// closes its bracket, and is read as one line with the number of its first.
namespace ellcheck {

[[nodiscard]] std::vector<NumberedLine> with_wrapped_rows_joined(
    std::span<const NumberedLine> lines);

/// Appends the rest of the row to `line`, the one last read, if that is wrapped. Gives the number
/// of the line in which it ends.
std::uint64_t read_rest_of_row(LineReader& lines, NumberedLine& line);

}  // namespace ellcheck
