#pragma once

#include <memory>
#include <span>

#include "checks/input/forms/form.hpp"

/// Source code that has one array for each column, as tests in Octave, NumPy and Fortran often do:
/// "m = [0.25, 0.5]" and "K = [1.69, 1.85]", in any brackets and over any number of lines.
namespace ellcheck {

/// Whether such arrays, and not rows, hold the data in these first lines of a file.
[[nodiscard]] bool has_array_for_each_column(std::span<const NumberedLine> opening,
                                             const FormHints& hints);

/// Other lines are passed over, unless they may hold data too.
[[nodiscard]] std::unique_ptr<Form> open_named_arrays(LineReader& lines, const FormHints& hints);

}  // namespace ellcheck
