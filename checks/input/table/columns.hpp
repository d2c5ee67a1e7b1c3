#pragma once

#include <functional>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "checks/input/table/heading.hpp"
#include "checks/input/table/table_reader.hpp"

namespace ellcheck {

/// Where a quantity stands: in one column, or with its imaginary part in a second.
struct Column {
  std::size_t index = 0;
  std::optional<std::size_t> imaginary;
};

/// The quantity in the reader's current row.
[[nodiscard]] WrittenNumber read_column(TableReader& reader, const Column& column);
/// The same for somebody's results, where a cell with no value is NaN, as pandas and R write it.
[[nodiscard]] WrittenNumber read_result(TableReader& reader, const Column& column);

/// Hands out a table's columns by name, each once. Letter case counts only where it tells two
/// columns apart, as the modulus k from the integral K.
class ColumnPicker {
 public:
  using Test = std::function<bool(const Heading&)>;

  explicit ColumnPicker(const TableReader& reader);

  [[nodiscard]] const Heading& heading(std::size_t column) const { return headings_[column]; }
  [[nodiscard]] std::string label(std::size_t column) const { return reader_->label(column); }

  /// Whether a column of that name is left; and if there is a test, one that passes it.
  [[nodiscard]] bool has(std::string_view name, const Test& test = {}) const;
  [[nodiscard]] bool has_exactly(std::string_view name) const;
  /// The one column of that name. A plain heading goes before another spelling. Throws InputError
  /// for a name that stands twice, and for half of a complex pair.
  [[nodiscard]] std::optional<Column> take(std::string_view name);
  /// All columns of that name that pass the test, such as an expected and a computed one.
  [[nodiscard]] std::vector<Column> take_all(std::string_view name, const Test& test = {});
  /// The positions of the columns that nobody took.
  [[nodiscard]] std::vector<std::size_t> left_over() const;
  [[nodiscard]] std::set<std::size_t> taken() const;

  [[nodiscard]] InputError error(std::string_view cause) const {
    return reader_->header_error(cause);
  }

 private:
  [[nodiscard]] std::vector<std::size_t> matches(std::string_view name, const Test& test) const;
  std::vector<Column> take_in_pairs(std::vector<std::size_t> found);

  const TableReader* reader_;
  std::vector<Heading> headings_;
  std::vector<bool> taken_;
};

}  // namespace ellcheck
