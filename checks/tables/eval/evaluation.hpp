#pragma once

#include <functional>
#include <string>
#include <vector>

#include "checks/tables/eval/answers.hpp"

namespace ellcheck {

inline constexpr int max_reference_digits = 10'000;

struct EvalRequest {
  std::vector<std::string> functions;
  std::vector<std::string> constants;  ///< NAME=VALUE, or NAME=start:stop:count
  std::string table;                   ///< A path or "-"; empty for none.
  CandidatePtr candidate;              ///< Null for the reference.
  int digits = 30;                     ///< Of the reference.
  TableOptions options;
  InputRules rules;
  /// The values go to ellcheck itself, for which a NaN is an answer to judge.
  bool caller_judges = false;
  /// No candidate was named, so the reference answers where doubles cannot hold what was typed.
  bool reference_steps_in = false;
  /// Hears what the user should know besides the values.
  std::function<void(const std::string&)> remark = [](const std::string&) {};

  /// Whether there is a table or a range, and not just one point.
  [[nodiscard]] bool has_rows() const;
};

/// Consecutive rows and their answers.
struct EvaluatedRows {
  const Inputs& inputs;
  std::span<const Call> calls;
  std::span<const InputRow> rows;
  const Answers& answers;
};

using TakeRows = std::function<void(const EvaluatedRows&)>;

/// Whether there is something that --degrees applies to.
[[nodiscard]] bool uses_angle(const Inputs& inputs, std::span<const Call> calls);

/// Hands `take` the rows in batches, so that memory does not grow with the table. A file is checked
/// whole before the first batch. It fails if a value exists and was not given, and is undecided if
/// a value may be that of another input. Throws InputError.
[[nodiscard]] Verdict evaluate(const EvalRequest& request, const TakeRows& take);

}  // namespace ellcheck
