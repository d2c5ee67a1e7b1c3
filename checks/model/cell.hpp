#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "checks/model/grade.hpp"

#include "checks/model/cell_key.hpp"

namespace ellcheck {

enum class Verdict { pass, fail, undecided, not_applicable };

/// "pass", "fail", "undecided" or "not-applicable".
[[nodiscard]] std::string_view name_of(Verdict verdict);

/// Which table a cell belongs to. The comments give row x column.
enum class Section {
  regions,      ///< function x region
  cases,        ///< function x (g3, Delta) case
  conventions,  ///< case x convention, one table a quantity
  witnesses,    ///< function x region, against Boost.Math or the function's own ODE
  motions,      ///< system x regime, against the equations of motion
};

/// The greatest error that passes, in the cell's unit.
struct Tolerance {
  double limit = 0;
  std::string reason;
};

/// What every value of a cell must meet. A cell with neither is shown for comparison only.
struct Rule {
  std::optional<Grade> grade;
  std::optional<Tolerance> tolerance;

  [[nodiscard]] bool is_set() const { return grade || tolerance; }
};

/// One of a cell's worst points.
struct WorstPoint {
  double error = 0;   ///< Infinite for a failure.
  std::string input;  ///< "u=0x1.af8d55d323f79p+0 m=0.25"
  std::string got;
  std::string expected;
  std::optional<double> condition;  ///< Relative condition number, where one is defined.
  std::string note;
  std::string replay;  ///< A shell command, already quoted.
  std::optional<Grade> grade;
  std::uint64_t line = 0;  ///< Of a table's row.
};

/// The points whose error is at most `upper`, and above the bin before.
struct HistogramBin {
  double upper = 0;
  std::uint64_t count = 0;
};

struct Statistics {
  std::uint64_t points = 0;     ///< Every observation: measured, declined, failed or undecided.
  std::uint64_t failures = 0;   ///< No number where there is one, or a number where there is none.
  std::uint64_t undecided = 0;  ///< The reference could not settle these.
  std::uint64_t unclaimed = 0;  ///< Outside the candidate's stated domain; not among `points`.
  std::uint64_t over_budget = 0;  ///< Measured errors above the tolerance.
  double max = 0;                 ///< This and the next three are of the measured points.
  double median = 0;
  double p99 = 0;
  std::optional<double> correctly_rounded;  ///< A share; only for errors in ulps.
  std::vector<HistogramBin> histogram;      ///< Ascending; empty bins are left out.
  std::uint64_t declined = 0;               ///< No value, where none is owed.

  [[nodiscard]] std::uint64_t measured() const { return points - failures - undecided - declined; }
};

/// A further labelled fact about a cell, such as its case or a drift in energy.
struct Detail {
  std::string label;
  std::string value;
};

/// A value that is unstable or wrong. Its instability is its error over what a stable value may
/// have, so it is above 1, and infinite where there is no value.
struct UnsoundValue {
  double instability = 0;
  std::string input;
  bool lost = false;  ///< It has no right digit, and so cannot get worse.
};

/// Where along one argument a cell's errors lie. Its points are taken in the order of that
/// argument, and cut into slices of about equal count.
struct ErrorProfile {
  std::string argument;
  std::vector<double>
      bounds;  ///< The least argument, and then the greatest of each slice; rounded.
  std::vector<double> errors;  ///< The greatest of each slice, to three digits.
  /// How many values of each slice are unsound, or without grades over budget. Empty if none is.
  std::vector<std::uint64_t> faulty;
};

/// The grades of a cell's values.
struct Grading {
  std::string function;  ///< Its id in the catalogue.
  Grade grade = Grade::rounded;
  GradeCounts counts;
  /// Among the values with the worst grade, the least stable one, and its error over the greatest
  /// that a stable value may have. Absent if all are rounded.
  std::optional<WorstPoint> least_stable;
  double instability = 0;
  std::optional<CellSamples> samples;  ///< Only in a shard.
  GradeCounts everyday;                ///< Of the values at everyday inputs.
  std::uint64_t lost = 0;              ///< Wrong values with no right digit, or no number at all.
};

/// What a baseline made of a cell.
struct BaselineStanding {
  Verdict verdict = Verdict::pass;
  bool known_fault = false;  ///< It breaks its rule, but no more than the baseline records.
  bool is_new = false;       ///< A release added the cell after the baseline was written.
  std::string remark;        ///< "worse than its baseline: ..."
  std::string input;         ///< One that shows how it is worse, if a single one does.
};

/// One candidate's errors for one quantity in one region.
struct Cell {
  CellKey key;
  std::string candidate;
  Section section = Section::regions;
  std::string table;  ///< Cells of a section with the same title form one table.
  std::string row;
  std::string column;
  std::string description;  ///< Which points these are.
  std::string unit = "ulp";
  Rule rule;
  Statistics statistics;
  Verdict verdict = Verdict::undecided;  ///< By its rule; not applicable without one.
  std::string note;  ///< "derived from Boost's Jacobi functions", or why it is not applicable.
  std::vector<Detail> details;
  std::vector<WorstPoint> worst;  ///< Worst first.
  std::uint32_t job = 0;          ///< Position of the job that made it; orders merged shards.
  std::uint64_t revision = 1;     ///< Of the checks that first had it.
  bool derived = false;           ///< ellcheck built the function from others of the candidate's.
  std::vector<std::string> fatal_inputs;  ///< Those at which a program crashed, quit or hung.
  /// They let a baseline tell a new fault from a known one. Of many, only some are kept.
  std::vector<UnsoundValue> unsound;
  std::optional<Grading> grading;  ///< For a function's values, unless they are derived.
  std::string parameter;  ///< The form in which its points have it: "m", "k", "m1" or empty.
  std::string diagnosis;  ///< A usual mistake that gives its values, if one does.
  std::vector<ErrorProfile> profiles;
  std::optional<BaselineStanding> baseline;  ///< Set by the gate, and never stored.

  /// The verdict that counts: the baseline's, or else the rule's.
  [[nodiscard]] Verdict outcome() const { return baseline ? baseline->verdict : verdict; }
};

}  // namespace ellcheck
