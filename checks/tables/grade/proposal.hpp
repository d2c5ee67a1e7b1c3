#pragma once

#include <complex>
#include <string>
#include <vector>

#include "checks/input/table/assignments.hpp"
#include "checks/input/table/table_reader.hpp"
#include "checks/tables/grade/even_sample.hpp"

namespace ellcheck {

/// Works out from the numbers alone what the columns of a table are. That is only ever proposed:
/// a reading that is chosen because it fits could not fail.
class ColumnProposer {
 public:
  struct Cell {
    std::complex<double> value;  ///< NaN if the cell is no number.
    double rounding = 0;         ///< Half a unit of its last digit.
  };
  using Row = std::vector<Cell>;

  /// The reader's current row.
  void offer(const TableReader& reader);

  /// "--columns phi,m,F", perhaps with --degrees. Empty if no reading fits.
  [[nodiscard]] std::string propose(const Assignments& constants) const;

 private:
  EvenSample<Row> rows_{32};
};

}  // namespace ellcheck
