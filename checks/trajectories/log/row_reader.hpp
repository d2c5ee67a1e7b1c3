#pragma once

#include "checks/input/table/table_source.hpp"
#include "checks/trajectories/log/headings.hpp"
#include "checks/trajectories/log/rounding.hpp"
#include "checks/trajectories/tolerances.hpp"

namespace ellcheck::trajectory {

/// The rows of a table, in our units, one at a time. Throws InputError.
class RowReader {
 public:
  RowReader(TableSource& source, const System& system, const LogOptions& options);

  [[nodiscard]] const Headings& headings() const { return headings_; }

  /// False at the end of a run. A table holds several where the time jumps back to its first value.
  [[nodiscard]] bool next();
  /// Moves on from the end of a run. False at the end of the table.
  [[nodiscard]] bool next_run();

  [[nodiscard]] const Row& row() const { return row_; }
  /// Of the run so far.
  [[nodiscard]] LogRounding rounding() const;
  /// The mean of the column dt or h, or else the mean spacing of the rows.
  [[nodiscard]] double step() const;

  /// At the end of the table. Gives the labels of the columns that nothing uses.
  std::vector<std::string> account_for(Account& account, const Tolerances& tolerances) const;

 private:
  [[nodiscard]] WrittenReal real(std::size_t column);
  void begin_run();
  [[nodiscard]] double finite(const Headings::Source& source, const WrittenReal& cell) const;
  [[nodiscard]] double finite(const Headings::Source& source);
  [[nodiscard]] bool starts_again(double time, double step) const;
  void check_step(double gap, double step, double rounding);

  TableReader table_;
  Headings headings_;
  Row row_;
  bool pending_ = false;  ///< The table's current row is the first of the next run.
  bool skips_others_;
  bool steps_fit_ = true;  ///< The times bear out the column of steps.

  /// What is known of the current run.
  struct Progress {
    std::uint64_t rows = 0;
    double first_time = 0;
    double last_time = 0;  ///< As written, before any unwrapping.
    double widest_gap = 0;
    double distance = 0;
    double last_step = 0;
    double sum_of_steps = 0;
    bool last_step_fits = true;
    LogRounding rounding;
  } run_;
};

}  // namespace ellcheck::trajectory
