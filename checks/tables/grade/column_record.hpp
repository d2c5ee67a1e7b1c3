#pragma once

#include <vector>

#include "checks/judge/tally.hpp"
#include "checks/tables/grade/even_sample.hpp"
#include "checks/tables/grade/grade.hpp"
#include "checks/tables/grade/hypotheses.hpp"

namespace ellcheck {

/// The name under which the results have a user's table.
inline constexpr const char* table_candidate = "table";

/// Hands the observations of one column to its tally, and keeps samples in which to find a cause.
class ColumnRecord {
 public:
  /// Only a lattice's column has a convention.
  ColumnRecord(ColumnObserver observer, ConventionPtr convention, const GradeRequest& request);

  [[nodiscard]] const ColumnObserver& observer() const { return observer_; }
  [[nodiscard]] std::size_t position() const { return observer_.column->position(); }
  [[nodiscard]] bool is_long() const { return observer_.column->is_long(); }
  [[nodiscard]] std::uint64_t rows_not_passed() const { return not_passed_; }

  void add(const GivenRow& row, const Seen& seen);

  [[nodiscard]] Cell cell() const;
  [[nodiscard]] const TableColumn& figures() const { return figures_; }
  [[nodiscard]] std::optional<Cause> cause() const;

 private:
  [[nodiscard]] WorstPoint describe_row(const GivenRow& row, const Seen& seen) const;

  ColumnObserver observer_;
  ConventionPtr convention_;
  const TableRules* rules_;
  Rule rule_;
  Tally tally_;
  TableColumn figures_;
  std::uint64_t not_passed_ = 0;
  EvenSample<SampledRow> failing_{48};
  EvenSample<SampledRow> passing_{32};
};

}  // namespace ellcheck
