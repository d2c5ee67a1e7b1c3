#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// The syntax of one line of a table. CSV libraries know neither aligned spaces nor "(1,2)".
namespace ellcheck::cells {

/// As a separator, two blanks or more. A single one then stands within a cell.
inline constexpr char wide_gap = '\x1f';

/// In the order in which they are tried. A space stands for any run of spaces and tabs.
inline constexpr std::array separators{',', ';', '\t', '|', ' ', wide_gap};

/// Splits at separators outside quotes and brackets, and trims and unquotes each cell. Decimals in
/// groups, as in a handbook's 1.85407 46773, are joined.
/// False if a quote is still open at the end of the line.
bool split(std::string_view line, char separator, std::vector<std::string>& cells);

/// The same for a header, where "F(phi, m)" and "phi (deg)" are one cell. Drops empty last cells.
[[nodiscard]] std::vector<std::string> headings(std::string_view line, char separator);

/// The brackets that the text opens, less those that it closes.
[[nodiscard]] int bracket_depth(std::string_view text);

/// Whether the cell is a number with a digit. "i" and "j" are likelier headings.
[[nodiscard]] bool is_number(const std::string& cell);
/// Whether the cell is a number with decimals.
[[nodiscard]] bool is_fraction(const std::string& cell);
/// A quick test, which also holds for a damaged number.
[[nodiscard]] bool starts_like_number(const std::string& cell);
/// The same, but also for a formula such as pi/2, and for a word such as NA.
[[nodiscard]] bool may_be_value(const std::string& cell);

/// The text after the mark, if the line starts with #, %, ! or //.
[[nodiscard]] std::optional<std::string_view> comment(std::string_view line);

/// Whether the line is blank, bare separators, a rule of dashes or a Markdown fence.
[[nodiscard]] bool is_filler(std::string_view line);

}  // namespace ellcheck::cells
