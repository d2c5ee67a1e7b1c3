#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "checks/input/table/line_reader.hpp"

namespace ellcheck {

/// A line that has its numbers among words or brackets: "{ SC_(0.5), SC_(1.68) }," or
/// "u = 1, m = 0.5, sn = 0.803".
struct CodeRow {
  explicit CodeRow(std::string_view line);

  /// Its words and signs, with # for each number. Rows of one table have the same. Brackets,
  /// separators and the text of strings are left out, since they change from row to row.
  std::string shape;
  std::vector<std::string> numbers;
  /// One for each number, and empty where it has none. A word after the number is their unit.
  std::vector<std::string> labels;
  std::string lead;  ///< The first token.
  std::size_t words = 0;
  bool is_cut_short = false;  ///< The bracket around its last number is not closed.
  bool computes = false;      ///< An operator or a call works on a whole list.

  [[nodiscard]] bool is_sound() const { return !numbers.empty() && !is_cut_short && !computes; }
  /// Whether each number has a label, and no two the same.
  [[nodiscard]] bool is_labelled() const;
  [[nodiscard]] bool has_fraction() const;
};

/// Formatters of source code break a long row after a comma. Appends the lines that close the row
/// in `line`, from the one that lies `ahead` on, and gives their count.
std::size_t join_wrapped_row(LineReader& lines, std::size_t ahead, NumberedLine& line);

}  // namespace ellcheck
