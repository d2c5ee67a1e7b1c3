#pragma once

#include <string>
#include <string_view>

namespace ellcheck::reports {

/// Text for any TeX engine. Where pdfLaTeX lacks a character, it prints its code: [U+5B57].
[[nodiscard]] std::string escape_latex(std::string_view text);

/// The same, but a line may break inside a word that is wider than `width`, if it must.
[[nodiscard]] std::string breakable_latex(std::string_view text, double width);

/// In points, in Computer Modern at 7 points. These err on the wide side.
[[nodiscard]] double latex_width(std::string_view text);
[[nodiscard]] double widest_latex_word(std::string_view text);

}  // namespace ellcheck::reports
