#pragma once

#include "checks/model/results.hpp"
#include "checks/trajectories/diagnosis.hpp"
#include "checks/trajectories/phase_split.hpp"
#include "checks/trajectories/row_reader.hpp"
#include "checks/trajectories/sensitivity.hpp"

namespace ellcheck::trajectory {

struct Request {
  std::string system;
  std::vector<std::string> files;
  std::vector<std::string> values;  ///< NAME=VALUE
  std::optional<double> tolerance;  ///< Without it nothing is judged, and so nothing passes.
  TableOptions table;
  bool degrees = false;
};

/// One integration, from one start at one step.
struct Run {
  std::string name;
  Headings headings;
  ExactMotion exact;
  Measurement measured;
  Printing printing;
  double step = 0;
  std::string passed_over;  ///< The lines of its file that are not rows; kept with the last run.
  std::vector<Split> splits;
  Sensitivity sensitivity;
  Diagnosis diagnosis;
  /// It misses a tolerance that the rounding of its start puts out of any integrator's reach.
  bool beyond_reach = false;
  Verdict verdict = Verdict::undecided;

  /// Of each part, the one that is greatest in size.
  [[nodiscard]] Split greatest_split() const;
};

/// How the greatest error falls with the step.
struct Order {
  struct Pair {
    double coarse_step = 0;
    double fine_step = 0;
    double order = 0;
  };
  std::vector<Pair> pairs;  ///< Of successive steps, from the coarsest.
  /// That of the finest pair whose errors are clear of rounding.
  std::optional<double> observed;
  std::string remark;  ///< Why there is none, or why it may not have settled.
};

struct GradedRuns {
  std::optional<double> tolerance;
  std::vector<Run> runs;
  Order order;
};

/// Reads each table once, in memory that does not grow with it. Throws InputError.
[[nodiscard]] GradedRuns grade(const Request& request);

[[nodiscard]] Order order_of(std::span<const Run> runs);

}  // namespace ellcheck::trajectory
