#pragma once

#include <complex>
#include <set>
#include <string>
#include <vector>

#include "checks/input/table/assignments.hpp"
#include "checks/input/table/table_reader.hpp"
#include "checks/tables/grade/even_sample.hpp"

namespace ellcheck {

struct ColumnProposal {
  std::string
      columns;  ///< The value of --columns; empty unless every column of numbers has a name.
  bool degrees = false;
  std::string remark;  ///< What was found of some columns, if others fit nothing.
};

/// Works out from the numbers alone what the columns of a table are. That is only ever proposed:
/// a reading that is chosen because it fits could not fail.
class ColumnProposer {
 public:
  struct Cell {
    std::complex<double> value;  ///< NaN if the cell is no number.
    double rounding = 0;         ///< Half a unit of its last digit.
  };
  using Row = std::vector<Cell>;

  explicit ColumnProposer(const TableReader& reader)
      : headings_{reader.headings()}, contents_(headings_.size()) {}

  /// The reader's current row.
  void offer(const TableReader& reader);

  /// Names that contradict no heading, and give one to some column that is not `used`.
  [[nodiscard]] ColumnProposal propose(const Assignments& constants,
                                       const std::set<std::size_t>& used) const;

 private:
  [[nodiscard]] bool needs_name(std::size_t column) const;
  void repeat_side_by_side(std::vector<std::string>& names) const;

  std::vector<std::string> headings_;
  std::vector<ColumnContent> contents_;
  std::uint64_t count_ = 0;
  EvenSample<Row> rows_{32};
};

}  // namespace ellcheck
