#pragma once

#include <string>

#include "checks/gate/baselines/baseline_line.hpp"
#include "checks/model/mark.hpp"

namespace ellcheck {

/// The words of a baseline's line between the cell's name and the reason (docs/formats.md).
[[nodiscard]] std::string format_mark(const Mark& mark);
[[nodiscard]] Mark read_mark(BaselineLine& line);

/// A line below a cell's: "defect 3e5 where 1 - m < 1e-9".
[[nodiscard]] std::string format_fault(const KnownFault& fault);
/// Nothing if no such line starts with this word.
[[nodiscard]] std::optional<KnownFault> read_fault(std::string_view first_word, BaselineLine& line);

}  // namespace ellcheck
