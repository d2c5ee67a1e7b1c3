#pragma once

#include <memory>

#include "checks/input/forms/form.hpp"
#include "checks/input/forms/row_layout.hpp"

namespace ellcheck {

/// A row a line, with any text around them and further headers among them. No row is among the
/// first `titles` lines.
[[nodiscard]] std::unique_ptr<Form> open_text_rows(LineReader& lines, RowLayout layout,
                                                   std::size_t titles, const FormHints& hints);

}  // namespace ellcheck
