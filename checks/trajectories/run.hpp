#pragma once

#include "checks/model/results.hpp"
#include "checks/trajectories/diagnosis/diagnosis.hpp"
#include "checks/trajectories/log/clock.hpp"
#include "checks/trajectories/log/row_reader.hpp"

namespace ellcheck::trajectory {

inline constexpr const char* candidate_name = "trajectory";

/// How far the rounding of the start alone has moved each quantity, by the time of a sample.
struct StartEffect {
  std::vector<double> of_doubles;   ///< An ulp in each value.
  std::vector<double> of_printing;  ///< That of the log, where its first row gives the start.

  [[nodiscard]] double on(std::size_t quantity) const {
    return of_doubles[quantity] + of_printing[quantity];
  }
};

/// Why a run that misses a tolerance is not at fault.
enum class Excuse { none, rounding_of_log, sensitive_start };

/// The work on one run. `record` is what stays of it.
struct Run {
  Headings headings;
  MotionValues given;
  Clock clock;
  ExactMotion exact;
  Measurement measured;
  LogRounding rounding;
  Scales scales;                   ///< Of the exact motion.
  std::vector<ErrorSplit> splits;  ///< This and the next have one for each sample.
  std::vector<StartEffect> start_effects;
  double backward_error = 0;  ///< That of the record, in swings.
  /// For each quantity, the most that the log's clock, values and first row can add to an error.
  std::vector<double> log_rounding;
  Diagnosis diagnosis;
  Excuse excuse = Excuse::none;
  std::optional<double> until;
  std::vector<Unjudged> unjudged;  ///< Of its file.
  TrajectoryRun record;

  [[nodiscard]] double swing_of(std::size_t quantity) const {
    return scales.swings[headings.layout.quantities()[quantity].columns.front()];
  }
};

/// Reads from the next row to the end of its run, and finds all that concerns that run alone.
/// Throws InputError.
[[nodiscard]] Run observe_run(RowReader& reader, const MotionValues& given,
                              const Tolerances& tolerances, std::optional<double> stated_step);

/// Fills `splits`, with NaN where the error is infinite, and the record's `phase`. Both stay empty
/// for a single column of the state, since any value in range then lies on the orbit.
void split_errors(Run& run);

/// Fills `start_effects` and the record's `sensitivity`.
void find_sensitivity(Run& run);

/// Fills `log_rounding`, once the start's effects are known.
void find_log_rounding(Run& run);

/// Whether rounding can account for all that the errors have beyond a limit for each quantity.
[[nodiscard]] bool is_within_rounding(const Run& run, std::span<const double> limits);

/// Fills the orders, with their remark and note.
void find_order(std::span<const Run> runs, Trajectories& graded);

/// By how much it ends short of `until`; 0 if it does not.
[[nodiscard]] double shortfall_of(const Run& run);

/// Why observations of the run are undecided; empty if none is.
[[nodiscard]] std::string doubt_about(const Run& run);

/// Fills the record's `outline` and `notes`.
void put_in_words(Run& run);

/// Adds the run's cells, findings, figures and record. Its `id` names the cells and figures.
void add_to_results(Run run, const std::string& id, bool is_one_of_several, Results& results);

/// The error, the conserved quantities and the motion itself, over time.
[[nodiscard]] std::vector<Figure> run_figures(const Run& run, const std::string& id);

/// One for each unit whose columns have an order.
[[nodiscard]] std::vector<Figure> order_figures(const Trajectories& graded);

}  // namespace ellcheck::trajectory
