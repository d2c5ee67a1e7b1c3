#pragma once

#include <cstdint>
#include <reference/evaluator.hpp>
#include <vector>

#include "checks/tables/grade/result_column.hpp"
#include "checks/tables/grade/table_rules.hpp"

namespace ellcheck {

/// The inputs of one row.
struct GivenRow {
  std::uint64_t line = 0;
  WrittenRow written;
  InputRow values;
};

/// One result in one row.
struct Judged {
  WrittenNumber got;
  reference::Value truth;  ///< At the inputs as they are read.
  Score score;
  std::optional<Grade> grade;  ///< Nothing if undecided.
  Verdict verdict = Verdict::undecided;
};

/// Judges single rows of one column, by any rules. A lattice's call has no function.
struct ColumnJudge {
  const Inputs* inputs = nullptr;
  const std::vector<InputPrinting>* printings = nullptr;
  const ResultColumn* column = nullptr;
  Call call;
  reference::Bits bits = 0;

  [[nodiscard]] double max_ulp(const TableRules& rules) const;
  /// The grade that the error earns without regard to conditioning.
  [[nodiscard]] std::optional<Grade> plain_grade(const Score& score) const;
  [[nodiscard]] Verdict verdict_on(const Score& score, std::optional<Grade> grade,
                                   const TableRules& rules) const;

  /// Sets the score, the grade and the verdict from what was got and the truth.
  void judge(reference::Evaluator& evaluator, const GivenRow& row, const TableRules& rules,
             Judged& judged) const;
  /// The same under other rules, which may change the truth.
  [[nodiscard]] Judged judge_again(reference::Evaluator& evaluator, GivenRow row,
                                   const TableRules& rules, WrittenNumber got) const;
};

}  // namespace ellcheck
