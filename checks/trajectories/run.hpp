#pragma once

#include "checks/model/results.hpp"
#include "checks/trajectories/diagnosis.hpp"
#include "checks/trajectories/row_reader.hpp"

namespace ellcheck::trajectory {

inline constexpr const char* candidate_name = "trajectory";

/// The work on one run. `record` is what stays of it.
struct Run {
  Headings headings;
  ExactMotion exact;
  Measurement measured;
  Printing printing;
  std::vector<ErrorSplit> splits;     ///< This and the next have one for each sample.
  std::vector<double> from_rounding;  ///< The greatest error so far that it can make.
  Diagnosis diagnosis;
  /// It misses a tolerance that the rounding of its start puts out of any integrator's reach.
  bool beyond_reach = false;
  std::vector<Unjudged> unjudged;  ///< Of its file.
  TrajectoryRun record;
};

/// Fills `splits`, with NaN where the error is infinite, and the record's `phase`. Both stay empty
/// for a single column of the state, since any value in range then lies on the orbit.
void split_errors(Run& run);

/// Fills `from_rounding` and the record's `sensitivity`. Each value of the start is rounded to a
/// double, or to its printed digits if the first row gave it.
void find_sensitivity(Run& run);

/// Fills the order, with its remark and note.
void find_order(std::span<const Run> runs, Trajectories& graded);

/// Why observations of the run are undecided; empty if none is.
[[nodiscard]] std::string doubt_about(const Run& run);

/// Fills the record's `outline` and `notes`.
void put_in_words(Run& run);

/// Adds the run's cells, findings, figures and record. Its `id` names the cells and figures.
void add_to_results(Run run, const std::string& id, bool is_one_of_several, Results& results);

/// One for each unit whose columns have an order.
[[nodiscard]] std::vector<Figure> order_figures(const Trajectories& graded);

}  // namespace ellcheck::trajectory
