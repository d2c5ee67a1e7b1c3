#include "checks/tables/eval/shortfalls.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <utility>

#include "checks/candidates/implementations/library.hpp"
#include "checks/catalogue/truth.hpp"
#include "checks/support/text.hpp"
#include "checks/tables/eval/true_values.hpp"

namespace ellcheck {
namespace {

constexpr int digits_in_remarks = 12;

reference::Value truth_as_typed(const Call& call, const InputRow& row) {
  return settle_calls({&call, 1}, row, truth_bits).front();
}

/// Whether the library's value stays put when each argument moves by a few roundings. That spares
/// nearly all rows the reference. The steps differ, so that their effects do not cancel.
bool is_insensitive(const Function& function, Point point, double rounding, double tolerance) {
  static const CandidatePtr library = make_library_candidate();
  point.type = {};
  std::array<Point, 2> sides{point, point};
  for (std::size_t i = 0; i < function.arguments.size(); ++i) {
    const double step = 4 * rounding * static_cast<double>(1 + i * i);
    for (const std::size_t side : {0, 1}) {
      const std::complex<double> moved = point.at(i) * (side == 0 ? 1 - step : 1 + step);
      sides.at(side).arguments.at(i) = moved.real();
      if (point.is_complex(i)) sides.at(side).set(i, moved);
    }
  }
  const auto replies = library->evaluate({&function}, sides).front();
  return std::abs(replies[0].value - replies[1].value) < tolerance * std::abs(replies[0].value);
}

/// At a zero no digit can agree, so there the change counts as it stands.
bool differ(const reference::Value& typed, const reference::Value& given, double tolerance) {
  if (!typed.is_settled() || !given.is_settled()) return typed.status != given.status;
  const reference::Real change = abs(typed.value - given.value);
  return typed.value.is_zero() ? change > tolerance : change > abs(typed.value) * tolerance;
}

}  // namespace

void Shortfalls::watch(const EvaluatedRows& batch, std::span<const InputRow> typed,
                       Answers& answers) {
  for (std::size_t c = 0; c < batch.calls.size(); ++c) {
    for (std::size_t r = 0; r < typed.size() && !missing_; ++r) {
      watch_for_gap(batch.calls[c], batch.inputs, typed[r], batch.answers[c][r]);
    }
    if (request_->candidate) watch_rounding(batch.calls[c], batch.inputs, typed, answers[c]);
  }
}

void Shortfalls::watch_for_gap(const Call& call, const Inputs& inputs, const InputRow& row,
                               const Answer& answer) {
  using Kind = Answer::Kind;
  const auto say = [&](const std::string& cause) {
    request_->remark(fmt::format("no value for {} {}: {}", call.function->name,
                                 inputs.describe(call.arguments, row), printable(cause, 600)));
  };
  if (answer.kind == Kind::undecided && !std::exchange(undecided_, true)) say(answer.cause);
  if (!request_->candidate || (answer.re != "nan" && answer.im != "nan")) return;
  missing_ =
      answer.kind == Kind::malfunction || (answer.kind == Kind::refused && !request_->has_rows());
  if (missing_) return say(answer.cause);
  if (request_->caller_judges) return;
  const reference::Value truth = truth_as_typed(call, row);
  missing_ = truth.is_settled() || truth.status == reference::Status::infinite;
  if (!missing_) return;
  say(fmt::format("{}; --impl reference gives {}",
                  answer.cause.empty() ? request_->candidate->name() + " gives nan" : answer.cause,
                  to_text(truth, digits_in_remarks)));
}

/// A change is material if it reaches the first half of the digits.
void Shortfalls::watch_rounding(const Call& call, const Inputs& inputs,
                                std::span<const InputRow> typed, std::span<Answer> answers) {
  const Function& function = *call.function;
  const int bits = std::min(static_cast<int>(call.type.precision), DBL_MANT_DIG);
  const double tolerance = std::ldexp(1.0, -bits / 2);
  Call in_radians = call;
  in_radians.gives_degrees = false;
  for (std::size_t r = 0; r < typed.size() && !elsewhere_; ++r) {
    const Point& point = answers[r].point;
    const bool converted = answers[r].kind == Answer::Kind::converted;
    if (converted && !std::exchange(converted_, true)) request_->remark(answers[r].cause);
    const bool is_rounded = converted || !call.takes_doubles(typed[r]);
    if (!is_rounded || answers[r].re == "nan" ||
        (!converted && request_->rules.reading == InputReading::nearest_double) ||
        is_insensitive(function, point, std::ldexp(1.0, -bits), tolerance)) {
      continue;
    }
    const reference::Value truth = truth_as_typed(in_radians, typed[r]);
    if (!differ(truth, truth_at(function, point), tolerance)) continue;
    if (request_->reference_steps_in && truth.is_settled() &&
        (!answers[r].im.empty() || truth.value.is_real())) {
      const std::complex<double> value = truth_as_typed(call, typed[r]).value.to_double();
      answers[r].re = format_exactly(value.real());
      if (!answers[r].im.empty()) answers[r].im = format_exactly(value.imag());
      if (std::exchange(stepped_in_, true)) continue;
      request_->remark(
          fmt::format("the nearest doubles would change {} {}, so the reference gives it; --inputs "
                      "double asks the library at those",
                      function.name, inputs.describe(call.arguments, typed[r])));
      continue;
    }
    elsewhere_ = true;
    request_->remark(fmt::format(
        "{} {} is {}, but {} could only be given the rounded {}, where it is {}; give --impl "
        "reference{}",
        function.name, inputs.describe(call.arguments, typed[r]), to_text(truth, digits_in_remarks),
        request_->candidate->name(), describe(function, point),
        to_text(truth_at(function, point), digits_in_remarks),
        converted ? "" : ", or --inputs double if you mean the nearest doubles"));
  }
}

Verdict Shortfalls::verdict() const {
  return missing_ ? Verdict::fail : undecided_ || elsewhere_ ? Verdict::undecided : Verdict::pass;
}

}  // namespace ellcheck
