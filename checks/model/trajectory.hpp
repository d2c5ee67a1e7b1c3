#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "checks/model/cell.hpp"

// What graded trajectories show beyond their cells (docs/trajectories.md).
namespace ellcheck {

/// The greatest error of any column in one row.
struct RowError {
  double t = 0;
  std::uint64_t line = 0;
  double error = 0;
};

/// The error of a row, parted at the nearest point of the exact orbit. A motion that precesses has
/// further phases: phi and psi, or a free top's angle about its angular momentum. No conserved
/// quantity depends on them, so a turn in one of them is along the orbit too.
struct ErrorSplit {
  double shift = 0;  ///< The row at t is nearest to the exact state at t + shift.
  double turn = 0;   ///< That state is turned by this angle; the greater, if there are two.
  double along = 0;  ///< The error that shift and turn alone would make.
  double off = 0;    ///< The error that is left at the nearest point.
};

/// Of a conserved quantity.
struct Drift {
  double start = 0;  ///< Its value in the exact motion.
  double greatest_change = 0;
  double last_change = 0;
  /// The greatest change in the exact motion, if that does not conserve what a user has declared.
  std::optional<double> exact_change;
};

/// How the exact motion answers a change of its start, over the times of a run.
struct Sensitivity {
  double magnification = 1;  ///< The greatest error that a small change makes, over that change.
  double from_rounding = 0;  ///< The greatest error that the rounding of the start alone can make.
  /// The least change of the start that could make errors as large as the run's.
  double backward_error = 0;
};

/// One integration, from one start at one step.
struct TrajectoryRun {
  std::string name;
  std::string outline;                   ///< "1001 rows of pendulum from t = 0 to 20, step 0.02"
  Verdict verdict = Verdict::undecided;  ///< On its cells and the account of its file.
  std::uint64_t rows = 0;
  double step = 0;
  std::map<std::string, double> start;
  double t0 = 0;
  std::vector<std::string> from_first_row;
  std::string regime;
  double period = 0;
  RowError worst;
  std::optional<RowError> first_over;  ///< A tolerance.
  std::map<std::string, double> errors;
  std::map<std::string, double> distances;  ///< The greatest length of the error of each vector.
  /// The most that the rounding of the log itself, of its clock and its values, adds to each error.
  std::map<std::string, double> log_rounding;
  std::map<std::string, std::string> units;  ///< Of each error: "m", "rad/s"; empty if unknown.
  std::optional<ErrorSplit> phase;           ///< Of each part, the one that is greatest in size.
  std::map<std::string, Drift> conserved;
  Sensitivity sensitivity;
  std::vector<std::string> mistakes;
  std::map<std::string, double> fitted;  ///< The values with which those explain the run.
  std::optional<double> ends_early;      ///< Its last time, if that is short of `until`.
  std::vector<std::string> not_judged;   ///< The columns that nothing uses.
  std::string undecided;                 ///< Why it cannot pass, whatever its errors are.
  std::vector<Detail> notes;             ///< All this in words, the weightiest first.
  std::vector<RowError> over_time;
};

struct Trajectories {
  std::string system;
  std::optional<double> tolerance;  ///< If one serves for all columns. The cells have their own.
  std::optional<double> until;      ///< The time that each run must reach.
  std::optional<double> order;      ///< How the greatest error falls with the step.
  std::map<std::string, double> orders;  ///< The same for each column that is clear of rounding.
  std::string order_remark;              ///< Why there is none, or why it may not have settled.
  std::string order_note;                ///< Both in words; empty for a single run.
  std::vector<TrajectoryRun> runs;
};

}  // namespace ellcheck
