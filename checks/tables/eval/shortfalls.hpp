#pragma once

#include <cstdint>

#include "checks/tables/eval/evaluation.hpp"

namespace ellcheck {

/// Watches for answers that are not what eval was asked for: a value that exists and was not given,
/// or the value at another input. The first of each kind is explained.
class Shortfalls {
 public:
  explicit Shortfalls(const EvalRequest& request) : request_{&request} {}

  /// `typed` are the batch's rows before they were rounded for a candidate. `answers` are its own,
  /// which the reference may replace.
  void watch(const EvaluatedRows& batch, std::span<const InputRow> typed, Answers& answers);
  [[nodiscard]] Verdict verdict() const;

 private:
  void watch_for_gap(const Call& call, const Inputs& inputs, const InputRow& row,
                     const Answer& answer);
  void watch_rounding(const Call& call, const Inputs& inputs, std::span<const InputRow> typed,
                      std::span<Answer> answers);

  const EvalRequest* request_;
  bool missing_ = false;
  bool undecided_ = false;
  bool converted_ = false;
  bool stepped_in_ = false;
  bool elsewhere_ = false;  ///< Rounding an input has changed a value materially.
};

}  // namespace ellcheck
