#pragma once

#include <string>
#include <vector>

#include "checks/tables/eval/unused_columns.hpp"
#include "checks/tables/grade/column_tally.hpp"
#include "checks/tables/grade/layout.hpp"

namespace ellcheck {

/// Judges the rows under one header. It sees them twice: what a column's digits mean depends on all
/// of its cells.
class TableGrader {
 public:
  /// The reader is at the first row. Throws InputError unless it is clear what the columns are.
  TableGrader(const GradeRequest& request, const TableReader& reader);
  TableGrader(const TableGrader&) = delete;
  TableGrader& operator=(const TableGrader&) = delete;

  [[nodiscard]] const Inputs& inputs() const { return inputs_; }
  [[nodiscard]] bool has_angle() const;

  /// The reader's current row.
  void survey(TableReader& reader);
  /// The reader's further rows. Returns their number.
  std::uint64_t judge(TableReader& reader);
  /// Adds the columns and the remarks.
  void finish(GradedFile& graded) const;

 private:
  struct Row {
    GivenRow given;
    std::vector<Judged> results;  ///< One for each tally.
  };

  void make_tallies();
  [[nodiscard]] Row read_row(TableReader& reader);
  void judge_row(reference::Evaluator& evaluator, Row& row) const;
  void finish_lattice(bool of_basis, std::vector<GradedColumn>& graded) const;

  const GradeRequest* request_;
  std::uint64_t header_line_;
  ColumnPicker picker_;
  Inputs inputs_;
  TableLayout layout_;
  std::vector<UnusedColumn> unused_;
  std::vector<InputPrinting> printings_;  ///< One for each input.
  std::vector<bool> read_exactly_;        ///< The same.
  std::vector<std::string> conventions_;
  /// One for each function's column. The lattice's follow, once for each convention, since only
  /// the whole table shows which fits.
  std::vector<ColumnTally> tallies_;
  reference::Bits bits_ = 0;
};

}  // namespace ellcheck
