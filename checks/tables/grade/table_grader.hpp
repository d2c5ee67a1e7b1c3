#pragma once

#include <string>
#include <vector>

#include "checks/tables/grade/column_record.hpp"
#include "checks/tables/grade/layout.hpp"

namespace ellcheck {

/// Observes the rows under one header. It sees them twice: what a column's digits mean depends on
/// all of its cells.
class TableGrader {
 public:
  /// The reader is at the first row. Throws InputError unless it is clear what the columns are.
  TableGrader(const GradeRequest& request, const TableReader& reader);
  TableGrader(const TableGrader&) = delete;
  TableGrader& operator=(const TableGrader&) = delete;

  [[nodiscard]] const Inputs& inputs() const { return inputs_; }
  [[nodiscard]] bool has_angle() const;
  [[nodiscard]] const std::set<std::size_t>& used_columns() const { return used_; }
  [[nodiscard]] bool leaves_columns() const { return leaves_columns_; }

  /// The reader's current row.
  void survey(TableReader& reader);
  /// The reader's further rows. Returns their number.
  std::uint64_t observe(TableReader& reader);
  /// In the order of the table. Those of a lattice are in the convention that fits best.
  [[nodiscard]] std::vector<const ColumnRecord*> columns() const;
  /// A cell and its figures for each of those.
  void add_to(Results& results) const;

 private:
  struct Row {
    GivenRow given;
    std::vector<Seen> results;  ///< One for each record.
  };

  void make_records();
  [[nodiscard]] Row read_row(TableReader& reader);
  void observe_row(Row& row) const;
  /// The places in conventions_ of those that fit the most rows, of the basis or of the others.
  [[nodiscard]] std::vector<std::size_t> best_conventions(bool of_basis) const;

  const GradeRequest* request_;
  std::uint64_t header_line_;
  ColumnPicker picker_;
  Inputs inputs_;
  TableLayout layout_;
  std::set<std::size_t> used_;
  bool leaves_columns_;
  std::vector<InputPrinting> printings_;  ///< One for each input.
  std::vector<bool> read_exactly_;        ///< The same.
  Conventions conventions_;
  /// One for each function's column. The lattice's follow, once for each convention, since only
  /// the whole table shows which fits.
  std::vector<ColumnRecord> records_;
  reference::Bits bits_ = 0;
};

}  // namespace ellcheck
