#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "checks/input/forms/code_row.hpp"
#include "checks/input/forms/header.hpp"

namespace ellcheck {

/// What the rows of a table have in common, as its first row shows it.
class RowLayout {
 public:
  /// Cells between the header's separators.
  RowLayout(Header first_header, std::string_view first_row);
  /// For a line that is a row by itself. Unless it has labels, the headings are empty.
  [[nodiscard]] static std::optional<RowLayout> of_row(const NumberedLine& row,
                                                       const FormHints& hints);

  /// Whether the line is a row. If so, `found` has its cells.
  [[nodiscard]] bool split(std::string_view line, std::vector<std::string>& found) const;
  /// Whether a line that is no row may yet be one that was spoilt, or have `lost` a number.
  [[nodiscard]] bool resembles(std::string_view line, std::size_t lost) const;

  [[nodiscard]] bool is_code() const { return code_.has_value(); }
  [[nodiscard]] bool is_labelled() const { return code_ && code_->is_labelled(); }
  [[nodiscard]] std::size_t width() const { return header.headings.size(); }

  Header header;
  /// Where columns repeat side by side, the count of cells up to the end of each repeat.
  std::vector<std::size_t> short_widths;

 private:
  [[nodiscard]] bool split_at(char separator, std::string_view line,
                              std::vector<std::string>& found) const;

  std::optional<CodeRow> code_;
  std::size_t words_ = 0;  ///< The cells of the first row that are labels.
};

}  // namespace ellcheck
