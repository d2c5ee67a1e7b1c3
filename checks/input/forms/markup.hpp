#pragma once

#include "checks/input/forms/form.hpp"

namespace ellcheck {

/// If the file has a table in LaTeX, HTML or Markdown, what makes plain rows of its lines. It
/// consumes the markup that it knows. Any other stays in its cell or line, and is refused there.
[[nodiscard]] LineFilter markup_filter(const Opening& opening);

}  // namespace ellcheck
