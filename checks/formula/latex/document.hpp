#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace ellcheck::audit::latex {

/// A displayed formula, with the lines that continue it.
struct Display {
  std::string formula;               ///< On one line, with the document's macros written out.
  std::vector<std::string> numbers;  ///< As LaTeX would print them: "40", "A3".
  std::size_t line = 0;
  /// In place of a formula: why displays may hide here, as they do behind an \input.
  std::string obstacle;
};

/// Those of a document, in order. Throws InputError if it ends inside one.
[[nodiscard]] std::vector<Display> displays_of(std::string_view document,
                                               std::string_view file_name);

}  // namespace ellcheck::audit::latex
