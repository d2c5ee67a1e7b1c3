#pragma once

#include <cstdint>
#include <functional>
#include <map>

#include "checks/model/cell.hpp"

namespace ellcheck {

/// Gathers the errors of one cell, in memory that does not grow with their number.
class Tally {
 public:
  /// Builds the texts of a point. Called at once, and only if the point is among the worst.
  using Describe = std::function<WorstPoint()>;

  /// `cell` brings the names, the unit and the budget.
  explicit Tally(Cell cell) : cell_{std::move(cell)} {}

  /// An infinite or NaN error is a failure.
  void add(double error, const Describe& describe);
  /// So many errors of at most this size, none of which is the worst.
  void add_counted(double error, std::uint64_t count);
  void add_undecided(const Describe& describe);
  void add_unclaimed() { ++cell_.statistics.unclaimed; }

  /// The cell with its statistics, worst points and verdict. An empty cell is undecided.
  [[nodiscard]] Cell finish() const;

 private:
  [[nodiscard]] double quantile(double share) const;

  Cell cell_;
  std::map<double, std::uint64_t> counts_;  ///< By error, rounded up to 8 significant bits.
  std::uint64_t correctly_rounded_ = 0;
  std::optional<WorstPoint> first_undecided_;
};

}  // namespace ellcheck
