#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace ellcheck {

/// What the user says about a table, as typed.
struct TableOptions {
  std::string columns;  ///< "phi,m,_,F" names them in order; "m=x,K=expected" renames some.
  std::string lines;    ///< "1,5-20,40-"; empty for all.
  bool skip_other_columns = false;
  std::vector<std::string> lets;  ///< "phi = pi*a". Each is one more column of the table.
};

/// The heading of a column that the user has chosen to leave out.
inline constexpr std::string_view skipped_heading = "_";

/// The value of --columns.
class ColumnNames {
 public:
  /// Throws InputError if it is malformed, or gives a name that is not among `known`.
  ColumnNames(std::string_view text, std::span<const std::string> known);

  /// The names of all columns. Empty if it only renames some.
  [[nodiscard]] const std::vector<std::string>& in_order() const { return in_order_; }
  /// The headings that it renames, as the file has them.
  [[nodiscard]] const std::vector<std::string>& renamed() const { return theirs_; }
  /// The names for the columns that the file calls so.
  [[nodiscard]] std::vector<std::string> names_for(std::vector<std::string> headings) const;

 private:
  std::vector<std::string> in_order_;
  std::vector<std::string> theirs_;
  std::vector<std::string> ours_;
};

/// Both ends are included.
struct LineRange {
  std::uint64_t first = 1;
  std::uint64_t last = UINT64_MAX;
};

/// The value of --lines. Throws InputError.
[[nodiscard]] std::vector<LineRange> read_line_ranges(std::string_view text);

}  // namespace ellcheck
