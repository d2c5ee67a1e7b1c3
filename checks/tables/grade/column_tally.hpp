#pragma once

#include <vector>

#include "checks/judge/explain/diagnosis.hpp"
#include "checks/judge/tally.hpp"
#include "checks/tables/grade/causes.hpp"
#include "checks/tables/grade/even_sample.hpp"
#include "checks/tables/grade/grade.hpp"

namespace ellcheck {

/// Gathers the scores of one column, in memory that does not grow with their number.
class ColumnTally {
 public:
  /// Only a lattice's column has a convention.
  ColumnTally(ColumnJudge judge, std::string convention, const GradeRequest& request);

  [[nodiscard]] const ColumnJudge& judge() const { return judge_; }
  void add(const GivenRow& row, const Judged& judged);

  [[nodiscard]] std::uint64_t rows_not_passed() const { return rows_ - passed_; }
  [[nodiscard]] GradedColumn finish() const;

 private:
  void keep_if_worst(const GivenRow& row, const Judged& judged);
  [[nodiscard]] WorstRow describe_row(const SampledRow& row) const;
  void explain_failure(GradedColumn& graded) const;

  ColumnJudge judge_;
  std::string convention_;
  const GradeRequest* request_;
  Tally tally_;
  std::uint64_t rows_ = 0;
  std::uint64_t passed_ = 0;
  std::uint64_t failed_ = 0;
  std::uint64_t undefined_ = 0;  ///< Rows at which the function has no value.
  GradeCounts grades_;
  double digits_;
  std::optional<double> last_digit_;
  std::vector<SampledRow> worst_;
  EvenSample<SampledRow> failing_{48};
  EvenSample<SampledRow> passing_{32};
  EvenSample<GivenValue> observed_{256};
};

}  // namespace ellcheck
