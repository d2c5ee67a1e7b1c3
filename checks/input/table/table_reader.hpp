#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "checks/catalogue/number.hpp"
#include "checks/input/forms/form.hpp"
#include "checks/input/table/column_content.hpp"
#include "checks/input/table/decimal_marks.hpp"
#include "checks/input/table/let.hpp"
#include "checks/input/table/table_options.hpp"

namespace ellcheck {

/// A table has a header, and nothing under it.
class NoRows : public InputError {
 public:
  explicit NoRows(const InputError& error) : InputError{error} {}
};

/// Reads a table in any form that people save, one row at a time. Whatever is malformed or
/// ambiguous is an InputError that names the line, the column and the cause.
class TableReader {
 public:
  /// Whether a file may go on to another table, with other headings.
  enum class Tables { one, several };

  /// `names` are the headings that the caller knows; the header is recognised by them. A caller
  /// that passes the user's `options` also gets tables without a header, with empty headings.
  TableReader(TableSource& source, std::span<const std::string> names,
              const std::optional<TableOptions>& options = {}, Tables tables = Tables::one);
  TableReader(const TableReader&) = delete;
  TableReader& operator=(const TableReader&) = delete;

  /// With the names from --columns in place, and once where they repeat side by side. Those that
  /// are stated above the rows come next, and those of --let last.
  [[nodiscard]] const std::vector<std::string>& headings() const { return headings_; }
  /// For messages: the file's own heading, or else ours, or else the position.
  [[nodiscard]] std::string label(std::size_t column) const;
  /// Whether a line such as "m = 0.25" gives it, and no cell of the rows.
  [[nodiscard]] bool is_stated(std::size_t column) const {
    return !is_defined(column) && places_[0][column] + header_.stated >= header_.cells.size();
  }
  /// Whether --let gives it. Its cells are formulas.
  [[nodiscard]] bool is_defined(std::size_t column) const { return column >= places_[0].size(); }
  /// Of a number that --let computes, the most digits in a cell behind it.
  [[nodiscard]] std::optional<int> digits_behind(std::size_t column) const;
  [[nodiscard]] std::uint64_t header_line() const { return header_.line; }

  /// Moves to the next row. False at the end of the table, which throws NoRows if it had none.
  [[nodiscard]] bool next();
  /// Moves on from the end of a table. False at the end of the file.
  [[nodiscard]] bool next_table();

  [[nodiscard]] std::uint64_t line() const { return record_.line; }
  [[nodiscard]] const std::string& cell(std::size_t column) const {
    return is_defined(column) ? defined_[column - places_[0].size()].cell
                              : record_.cells[places_[repeat_][column]];
  }
  /// Also sees to it that each column keeps to one decimal mark.
  [[nodiscard]] WrittenNumber number(std::size_t column);

  /// Throws if a decimal mark might so far just as well separate thousands. The end does so too.
  void require_clear_decimal_mark() const;
  /// The titles and comments.
  [[nodiscard]] const PassedOver& passed_over() const { return lines_.account().remarks(); }

  /// At the end of each table. Of the columns that are not `used`, those that the user has skipped,
  /// row numbers and columns of words are set aside. Any other stays open.
  void account_for_columns(Account& account, const std::set<std::size_t>& used) const;
  /// At the end of the file. Titles, comments, blank lines and those that --lines leaves out are
  /// set aside. Other text among or after the rows stays open, and so does whatever is like a row.
  void account_for_lines(Account& account) const;

  /// "FILE, line 3, column u: cause"
  [[nodiscard]] InputError error(std::size_t column, std::string_view cause) const;
  [[nodiscard]] InputError header_error(std::string_view cause) const;

 private:
  /// A --let in the current table.
  struct Defined {
    std::vector<std::size_t> sources;  ///< The column of each variable.
    std::string cell;
    int digits = 0;      ///< The most in any cell that it is made of.
    int row_digits = 0;  ///< The same, in the current row alone.
  };

  void begin_table();
  void begin_let(const Let& let);
  void define_cells();
  bool next_repeat();
  /// `place` counts the cells of a line. Null if they may hold values.
  [[nodiscard]] const char* why_set_aside(std::size_t place) const;
  [[nodiscard]] std::string label_at(std::size_t place) const;
  [[nodiscard]] InputError error_at(std::uint64_t line, std::size_t column,
                                    std::string_view cause) const;

  ColumnNames given_;
  std::vector<std::string> names_;
  FormHints hints_;
  Tables tables_;
  bool skips_others_;
  LineReader lines_;
  std::unique_ptr<Form> form_;
  Record header_;
  std::vector<std::string> ours_;                 ///< For each cell of the header.
  std::vector<std::vector<std::size_t>> places_;  ///< Of each column in each repeat.
  std::size_t repeat_ = 0;
  std::vector<Let> lets_;
  std::vector<Defined> defined_;
  std::vector<std::string> headings_;
  Record record_;  ///< The current row, or the header that has ended the table.
  std::uint64_t rows_ = 0;
  std::uint64_t tables_begun_ = 0;
  std::vector<ColumnContent> contents_;
  DecimalMarks marks_{0, false};
};

}  // namespace ellcheck
