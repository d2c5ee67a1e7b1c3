#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "checks/model/verdict_count.hpp"
#include "content/anchors.hpp"
#include "content/grouping.hpp"
#include "content/table.hpp"

namespace ellcheck::reports {

/// Some cells taken together.
struct Totals {
  VerdictCount verdicts;
  std::uint64_t points = 0;
  std::uint64_t measured = 0;
  std::uint64_t failures = 0;
  std::uint64_t beyond_rule = 0;      ///< Below their grade, or over their tolerance.
  double correctly_rounded = 0;       ///< A number of points.
  std::optional<Grade> grade;         ///< The worst among the cells that have one.
  bool has_ungraded_failure = false;  ///< A cell failed that has no grade and is not derived.
  bool is_derived = true;             ///< All of them are of functions that ellcheck derived.
  const Cell* greatest = nullptr;     ///< The cell with the greatest measured error, if any.
  const Cell* gravest = nullptr;      ///< The cell that a reader should see first, if any.
};

[[nodiscard]] Totals totals_of(const Pointers<Cell>& cells);

[[nodiscard]] Shade shade_of(Grade grade);

/// Orders cells by how much they should worry a reader: defects first, then failures, then by the
/// excess over budget that conditioning does not explain.
[[nodiscard]] bool is_graver(const Cell& a, const Cell& b);

/// Whether the cell holds a function's error against the reference, in ulps.
[[nodiscard]] bool measures_a_function(const Cell& cell);

/// The cells of each candidate that has any, in the order in which the user named them.
[[nodiscard]] std::vector<Group<Cell>> by_candidate(const Pointers<Cell>& cells,
                                                    const Provenance& provenance);

[[nodiscard]] Pointers<Cell> of_candidate(const Pointers<Cell>& cells, const std::string& name);

/// A wide table has room for one digit only of an error above 1000.
enum class Digits { three, few };

/// "0.5", "✗ 1.8e13", "✗ 3.2†": the greatest error of some cells, with the marks of the legend.
/// It leads to the cell that has this error.
[[nodiscard]] Entry error_entry(const Pointers<Cell>& cells, const Anchors& anchors,
                                Digits digits = Digits::three);

/// Explains those marks.
inline constexpr std::string_view error_legend =
    "✗ marks unstable or wrong values, or another failed cell; * a cell that is stable or better "
    "but "
    "misses its budget or the required grade; † points that gave NaN, an infinity or an exception "
    "where the truth is finite; ? an undecided cell; and – one that does not apply. A figure in "
    "parentheses is for comparison: it has no rule, or ellcheck derived the function.";

/// A user's trajectory has a "tolerance", and all else a "budget".
[[nodiscard]] std::string_view limit_name(const Cell& cell);

/// "1.8e13 ulp, budget 4; no value at 3 of 2,400 points".
[[nodiscard]] std::string cell_headline(const Cell& cell);

}  // namespace ellcheck::reports
