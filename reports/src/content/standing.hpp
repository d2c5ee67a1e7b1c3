#pragma once

#include <string>
#include <vector>

#include "checks/model/results.hpp"
#include "content/totals.hpp"

// What a report says first.
namespace ellcheck::reports {

/// How one candidate did.
struct Standing {
  CandidateInfo candidate;
  /// None for a candidate of which nobody has asked anything. Its grades describe it.
  std::optional<Verdict> verdict;
  Totals all;
  Totals functions;  ///< Only its functions' errors against the reference.
};

/// One for each candidate of the run, even if it has no cells.
[[nodiscard]] std::vector<Standing> standings(const Results& results);

/// "3 failed, 1,480 passed of 1,483 cells".
[[nodiscard]] std::string cell_counts(const Standing& standing);

/// Whether a reader of the grades and defects knows all that is amiss with the cell.
[[nodiscard]] bool is_told_by_grades(const Cell& cell);

/// Up to `count` cells that a reader should see first: failed and undecided ones, or else those
/// closest to their budgets. The candidates take turns, and no function or region comes twice
/// while others are waiting.
[[nodiscard]] Pointers<Cell> worst_findings(const Results& results, std::size_t count);

/// Whether the results are of a user's trajectory, and not of functions or of our own motions.
[[nodiscard]] bool is_of_a_trajectory(const Results& results);

/// "2 candidates at 3,120,000 points in 2,980 cells, and 241 claims of the paper".
[[nodiscard]] std::string what_was_checked(const Results& results);

}  // namespace ellcheck::reports
