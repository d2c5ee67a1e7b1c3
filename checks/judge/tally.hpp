#pragma once

#include <cstdint>
#include <functional>
#include <tuple>
#include <unordered_map>

#include "checks/model/cell.hpp"

#include "checks/judge/observation.hpp"
#include "checks/judge/profile_tally.hpp"

namespace ellcheck {

/// Whether one observation meets a rule. A declined one does.
[[nodiscard]] Verdict verdict_of(const Observation& observation, const Rule& rule);

/// What a cell's figures earn under its rule. An empty cell is undecided.
[[nodiscard]] Verdict verdict_by_rule(const Cell& cell);

/// Which of a cell's points are described.
struct WorstKept {
  std::size_t count = 3;
  /// Those that fail the rule first, then the undecided ones. Otherwise the greatest errors.
  bool by_verdict = false;
};

/// Judges the observations of one cell, in memory that does not grow with their number.
class Tally {
 public:
  /// Builds the texts of a point. Called at once, and only if the point is among the worst so far.
  using Describe = std::function<WorstPoint()>;

  /// `cell` brings the names, the unit and the rule; and if the values have grades, a `grading`
  /// that names their function.
  explicit Tally(Cell cell, WorstKept kept = {}) : cell_{std::move(cell)}, kept_{kept} {}

  void add(const Observation& observation, const Describe& describe);
  /// Says where the next observations lie, for the plots of the cell.
  void move_to(Coordinates place) { place_ = std::move(place); }
  /// So many like this one, none of which is the worst.
  void add_counted(const Observation& observation, std::uint64_t count);
  void add_unclaimed() { ++cell_.statistics.unclaimed; }

  /// The cell with its statistics, grades, worst points and verdict.
  [[nodiscard]] Cell finish() const;

 private:
  using Rank = std::tuple<int, bool, double>;

  void keep_if_worst(const Observation& observation, const Describe& describe);
  void keep_if_least_stable(const Observation& observation, const Describe& describe);

  Cell cell_;
  WorstKept kept_;
  std::vector<Rank> ranks_;  ///< Of the cell's worst points.
  std::unordered_map<double, std::uint64_t>
      counts_;  ///< By error, rounded up to 8 significant bits.
  std::uint64_t correctly_rounded_ = 0;
  std::optional<WorstPoint> first_undecided_;
  Coordinates place_;
  ProfileTally profiles_;
};

}  // namespace ellcheck
