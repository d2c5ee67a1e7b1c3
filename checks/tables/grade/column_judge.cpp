#include "checks/tables/grade/column_judge.hpp"

#include <algorithm>
#include <cmath>

#include "checks/judge/error.hpp"
#include "checks/judge/grading/grader.hpp"
#include "checks/judge/grading/neighbourhood.hpp"
#include "checks/tables/eval/true_values.hpp"
#include "checks/tables/grade/rounded_inputs.hpp"

namespace ellcheck {
namespace {

/// A double gets the very error that the gate would give it; NaN stands for "not real".
void apply_gate_rules(const ColumnJudge& judge, const InputRow& inputs, PrintedAs style,
                      Judged& judged) {
  const Call& call = judge.call;
  const std::complex<double> value = judged.got.value();
  if (!judge.column->compares_as_double(judged.got, judged.truth, style) ||
      (!call.complex && judge.column->is_complex() && !std::isnan(value.real())) ||
      !call.fits_point(inputs)) {
    return;
  }
  const bool measurable =
      judged.truth.is_settled() && judge.column->in_type(judged.got).is_finite();
  if (measurable && (!call.takes_doubles(inputs) || call.gives_degrees)) return;
  const Observation seen =
      measure_reply(*call.function, call.point(inputs),
                    Reply::of(judge.column->in_type(judged.got), call.type), judged.truth);
  if (seen.outcome == Observation::Outcome::undecided) return;
  judged.score.ulps = seen.error;
  if (!measurable && seen.error == 0) judged.score = Score::exact();
}

std::optional<Grade> grade_at_inputs(const ColumnJudge& judge, const InputRow& inputs,
                                     PrintedAs style, const Judged& judged) {
  const Call& call = judge.call;
  if (call.function == nullptr || judged.score.ulps.value_or(0) == 0) {
    return judge.plain_grade(judged.score);
  }
  GivenInput input{call.given(inputs, judge.bits), call.form,
                   call.complex || judge.column->is_complex()};
  if (call.modular_angle) input.arguments = call.with_m(std::move(input.arguments), judge.bits);
  reference::Complex value = judge.column->value_of(judged.got, style, judge.bits);
  reference::Value truth = judged.truth;
  reference::Real rounding{judged.score.rounding * (style == PrintedAs::chopped ? 2 : 1), 53};
  if (call.gives_degrees) {
    const reference::Real unit = radians_per_degree(judge.bits);
    value *= unit;
    truth.value *= unit;
    rounding *= unit;
  }
  return Grader{{call.function}, std::move(input), call.type}
      .observe(0, value, truth, rounding)
      .counted_grade();
}

}  // namespace

double ColumnJudge::max_ulp(const TableRules& rules) const {
  return rules.max_ulp.value_or(rules.digits || rules.require ? INFINITY
                                : column->is_complex()        ? 2
                                                              : 1);
}

std::optional<Grade> ColumnJudge::plain_grade(const Score& score) const {
  if (!score.ulps) return std::nullopt;
  if (*score.ulps <= 0.5) return Grade::rounded;
  if (*score.ulps <= (column->is_complex() ? 2 : 1)) return Grade::faithful;
  if (*score.ulps <= stable_ulps) return Grade::stable;
  return score.digits >= 3 && std::isfinite(*score.ulps) ? Grade::unstable : Grade::wrong;
}

Verdict ColumnJudge::verdict_on(const Score& score, std::optional<Grade> grade,
                                const TableRules& rules) const {
  if (!score.ulps || !grade) return Verdict::undecided;
  const bool passes = std::isfinite(*score.ulps) && *score.ulps <= max_ulp(rules) &&
                      (!rules.digits || score.leading_digits > *rules.digits) &&
                      (!rules.require || *grade <= *rules.require);
  return passes ? Verdict::pass : Verdict::fail;
}

void ColumnJudge::judge(reference::Evaluator& evaluator, const GivenRow& row,
                        const TableRules& rules, Judged& judged) const {
  judged.score = column->score(judged.got, judged.truth, rules.printed);
  if (call.function != nullptr) apply_gate_rules(*this, row.values, rules.printed, judged);
  judged.grade = grade_at_inputs(*this, row.values, rules.printed, judged);
  judged.verdict = verdict_on(judged.score, judged.grade, rules);
  if (judged.verdict == Verdict::fail && rules.rounded != RoundedInputs::none &&
      call.function != nullptr) {
    const double digits_as_read = judged.score.digits;
    judged.score = best_score_nearby(evaluator, *this, row, rules, judged);
    judged.score.digits = digits_as_read;
    judged.grade = std::min(judged.grade, plain_grade(judged.score));
    judged.verdict = verdict_on(judged.score, judged.grade, rules);
  }
  // 0.000000 may be a small value correctly rounded, but it confirms no digit of it.
  if (judged.verdict == Verdict::pass && column->has_no_digit() && judged.got.value() == 0.0 &&
      judged.truth.value.to_double() != 0.0) {
    judged.score.ulps.reset();
    judged.grade.reset();
    judged.verdict = Verdict::undecided;
  }
}

Judged ColumnJudge::judge_again(reference::Evaluator& evaluator, GivenRow row,
                                const TableRules& rules, WrittenNumber got) const {
  ColumnJudge other = *this;
  other.call.gives_degrees = rules.inputs.degrees && call.function->name == "am";
  row.values = inputs->resolve(row.written, rules.inputs, nullptr);
  Judged judged{std::move(got),
                settle_calls(evaluator, {&other.call, 1}, row.values, bits).front()};
  other.judge(evaluator, row, rules, judged);
  return judged;
}

}  // namespace ellcheck
