#pragma once

#include "checks/judge/tally.hpp"
#include "checks/model/trajectory.hpp"
#include "checks/trajectories/exact_motion.hpp"
#include "checks/trajectories/tolerances.hpp"

namespace ellcheck::trajectory {

struct Sample {
  Row row;
  double error = 0;             ///< The greatest of any quantity.
  std::size_t quantity = 0;     ///< Which has it.
  std::vector<double> errors;   ///< Of each quantity.
  std::vector<double> changes;  ///< Of each conserved quantity, since the start.
};

/// The observations of one quantity. What they are worth is known only at the end of the run, so
/// they are tallied in both ways, and that of the first row is held back.
struct Observed {
  Rule rule;
  Tally as_measured;
  Tally as_excused;  ///< Those beyond the tolerance are undecided.
  Observation first;
  Sample worst;
  double size = 0;  ///< The greatest of its exact values.

  [[nodiscard]] bool is_beyond(const Observation& observation) const {
    return rule.tolerance && verdict_of(observation, rule) == Verdict::fail;
  }
};

/// What one pass over the rows of a run finds. Its size does not grow with their number.
struct Measurement {
  double size = 0;  ///< Of the exact motion.
  /// Whether two exact states are so far apart that no constant table is within tolerance of both.
  bool moves = false;
  std::vector<Observed> quantities;
  std::vector<double> distances;  ///< The greatest error of each of the layout's vectors.
  std::map<std::string, Drift> drifts;
  std::vector<Sample> opening;  ///< The first rows.
  std::vector<Sample> samples;  ///< The worst row of each of some hundreds of equal stretches.
  Sample worst;
  Sample last;
  std::optional<Sample> first_over;  ///< A tolerance.
  /// Why the exact motion is not known at some rows. Nothing above has seen those.
  std::string unknown;
  Row last_row;  ///< Whether it is known or not.
};

class Meter {
 public:
  /// The first two must outlive it.
  Meter(const Layout& layout, const ExactMotion& exact, const Tolerances& tolerances);

  /// The exact states are found on all cores.
  void add(std::span<const Row> rows);
  [[nodiscard]] const Measurement& found() const { return found_; }

 private:
  void add(const Row& row, const State& exact);
  void add_unknown(const MotionEnd& end);
  void try_constants(const State& exact, double time);
  void watch_for_motion(const State& exact);
  void keep_sample();

  const Layout* layout_;
  const ExactMotion* exact_;
  std::map<std::string, Constant> watched_;
  State first_exact_;
  std::uint64_t known_rows_ = 0;
  std::uint64_t stretch_ = 1;  ///< The rows for which a sample stands.
  Measurement found_;
};

}  // namespace ellcheck::trajectory
