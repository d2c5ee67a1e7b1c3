#pragma once

#include <memory>

#include "checks/input/forms/form.hpp"
#include "checks/input/forms/header.hpp"

namespace ellcheck {

/// Rows of cells between separators, from the line after `header`. Further headers may follow, and
/// text that is set apart from the rows, as in a program's output.
[[nodiscard]] std::unique_ptr<Form> open_delimited(LineReader& lines, Header header,
                                                   const FormHints& hints);

}  // namespace ellcheck
