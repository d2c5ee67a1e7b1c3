#pragma once

#include "checks/judge/tally.hpp"
#include "checks/model/cell.hpp"
#include "checks/trajectories/exact_motion.hpp"

namespace ellcheck::trajectory {

struct Sample {
  Row row;
  double error = 0;             ///< The greatest of any quantity.
  std::size_t quantity = 0;     ///< Which has it.
  std::vector<double> changes;  ///< Of each conserved quantity, since the start.
};

struct Drift {
  std::string name;
  double at_start = 0;  ///< Of the exact motion.
  double greatest = 0;  ///< This and the next are changes since then, with their signs.
  double at_end = 0;
};

/// What one pass over the rows of a run finds. Its size does not grow with their number.
struct Measurement {
  std::uint64_t rows = 0;
  std::uint64_t rows_after_start = 0;
  double size = 0;          ///< Of the exact motion.
  std::vector<Cell> cells;  ///< One for each quantity, still without names.
  std::vector<Drift> drifts;
  std::vector<Sample> opening;  ///< The first rows.
  std::vector<Sample> samples;  ///< The worst row of each of some hundreds of equal stretches.
  Sample worst;
  Sample last;
  std::optional<Sample> first_over;  ///< The tolerance.
};

class Meter {
 public:
  /// The first two must outlive it.
  Meter(const Layout& layout, const ExactMotion& exact, std::optional<double> tolerance);

  /// The exact states are found on all cores.
  void add(std::span<const Row> rows);
  [[nodiscard]] Measurement finish();

 private:
  struct Watched {
    const Conserved* quantity;
    std::vector<std::size_t> columns;
  };

  [[nodiscard]] double value_of(const Watched& watched, const State& state) const;
  [[nodiscard]] WorstPoint point_of(const Sample& sample, const Layout::Quantity& quantity) const;
  void add(const Row& row, const State& exact);
  void keep_sample();

  const Layout* layout_;
  const ExactMotion* exact_;
  std::optional<double> tolerance_;
  std::vector<Tally> tallies_;  ///< This and the next have one for each quantity.
  std::vector<Sample> worst_;
  std::vector<Watched> watched_;
  std::uint64_t stretch_ = 1;  ///< The rows for which a sample stands.
  Measurement found_;
};

}  // namespace ellcheck::trajectory
