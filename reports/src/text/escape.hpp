#pragma once

#include <string>
#include <string_view>

// Users' text must stay text in every format. Each function here first turns control characters
// and bytes that are not UTF-8 into visible escapes.
namespace ellcheck::reports {

/// One line for a terminal, never cut.
[[nodiscard]] std::string plain_line(std::string_view text);

/// The same, but line breaks stay. The last line ends in one.
[[nodiscard]] std::string plain_lines(std::string_view text);

/// For HTML and XML, in an element or in a quoted attribute. Line breaks stay.
[[nodiscard]] std::string escape_markup(std::string_view text);

/// For Markdown, anywhere but at the start of a line.
[[nodiscard]] std::string escape_markdown(std::string_view text);

/// A fenced Markdown block that nothing in the text can close.
[[nodiscard]] std::string markdown_block(std::string_view text);

/// A CSV field. Text that a spreadsheet would take for a formula gets a leading apostrophe.
[[nodiscard]] std::string csv_field(std::string_view text);

/// A gnuplot string literal, with its quotes.
[[nodiscard]] std::string gnuplot_string(std::string_view text);

/// Lower-case letters, digits and hyphens, for the name of a file or an anchor.
[[nodiscard]] std::string slug(std::string_view text);

/// Whether this is one well-formed <math> element of presentation MathML and nothing else. A
/// results file may come from anybody, and its MathML is the only markup that enters the page.
[[nodiscard]] bool is_plain_mathml(std::string_view markup);

}  // namespace ellcheck::reports
