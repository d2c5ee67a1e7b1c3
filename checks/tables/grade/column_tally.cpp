#include "checks/tables/grade/column_tally.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <tuple>

#include "checks/catalogue/truth.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

std::string written_text(const WrittenNumber& number) {
  const auto part = [](const WrittenReal& x) {
    const bool is_binary = x.notation == WrittenReal::Notation::hexadecimal && is_printed_double(x);
    return is_binary ? format_exactly(x.value) : x.text;
  };
  if (!number.im) return part(number.re);
  const std::string im = part(*number.im);
  return part(number.re) + (im.starts_with('-') ? "" : "+") + im + "i";
}

/// Failing rows rank above undecided ones, and those above the ones that pass. A great error that
/// conditioning explains matters less than a small one that it does not.
auto badness(const Judged& judged) {
  const int verdict = judged.verdict == Verdict::fail ? 2 : judged.verdict == Verdict::pass ? 0 : 1;
  return std::tuple{verdict, !is_sound(judged.grade.value_or(Grade::rounded)),
                    judged.score.ulps.value_or(0)};
}

}  // namespace

ColumnTally::ColumnTally(ColumnJudge judge, std::string convention, const GradeRequest& request)
    : judge_{std::move(judge)},
      convention_{std::move(convention)},
      request_{&request},
      tally_{Cell{.rule = {.tolerance = Tolerance{judge_.max_ulp(request.rules), ""}}}},
      digits_{INFINITY} {}

void ColumnTally::add(const GivenRow& row, const Judged& judged) {
  const auto no_text = [] { return WorstPoint{}; };
  const Score& score = judged.score;
  tally_.add(score.ulps ? Observation::of_error(*score.ulps) : Observation::undecided(), no_text);
  ++rows_;
  if (judged.grade) grades_.add(*judged.grade);
  if (judged.verdict == Verdict::pass) ++passed_;
  if (judged.verdict == Verdict::fail) ++failed_;
  if (judged.truth.status == reference::Status::undefined) ++undefined_;
  if (score.ulps) digits_ = std::min(digits_, score.digits);
  if (score.ulps) last_digit_ = std::max(last_digit_, score.last_digit);
  keep_if_worst(row, judged);
  const Call& call = judge_.call;
  if (call.function == nullptr || judged.verdict == Verdict::undecided) return;
  (judged.verdict == Verdict::pass ? passing_ : failing_).offer([&] {
    return SampledRow{row, judged};
  });
  if (!call.fits_point(row.values) || call.modular_angle || call.gives_degrees) return;
  observed_.offer([&] {
    return GivenValue{call.point(row.values), judged.got.value(), score.rounding};
  });
}

void ColumnTally::keep_if_worst(const GivenRow& row, const Judged& judged) {
  const auto rank = badness(judged);
  const auto place = std::find_if(worst_.begin(), worst_.end(), [&](const SampledRow& kept) {
    return badness(kept.judged) < rank;
  });
  const bool is_exact = rank == std::tuple{0, false, 0.0};
  if (is_exact || (place == worst_.end() && worst_.size() >= request_->worst_rows)) return;
  worst_.insert(place, {row, judged});
  if (worst_.size() > request_->worst_rows) worst_.pop_back();
}

WorstRow ColumnTally::describe_row(const SampledRow& row) const {
  const Call& call = judge_.call;
  const InputRow& values = row.given.values;
  const Score& score = row.judged.score;
  const int digits = std::clamp(judge_.column->digits() + 3, 20, 120);
  WorstPoint point{.error = score.ulps.value_or(NAN),
                   .input = judge_.inputs->describe(call.arguments, values),
                   .got = printable(written_text(row.judged.got), 300),
                   .expected = to_text(row.judged.truth, digits)};
  if (call.function == nullptr) {
    point.replay = fmt::format("ellcheck lattice {} --convention {}",
                               judge_.inputs->describe(call.arguments, values, true), convention_);
  } else {
    point.replay = fmt::format("ellcheck eval {} {} --impl reference{}{}", call.function->name,
                               judge_.inputs->describe(call.arguments, values, true),
                               digits > 30 ? fmt::format(" --digits {}", digits) : "",
                               call.gives_degrees ? " --degrees" : "");
    if (call.fits_point(values) && row.judged.verdict != Verdict::undecided) {
      point.condition = condition_number(*call.function, call.point(values));
    }
  }
  return {row.given.line,   row.judged.verdict, std::move(point),
          score.last_digit, score.digits,       row.judged.grade};
}

void ColumnTally::explain_failure(GradedColumn& graded) const {
  const auto cause = usual_cause(judge_, request_->rules, failing_.items(), passing_.items());
  if (!cause) {
    const Diagnosis found =
        diagnose(*judge_.call.function, observed_.items()).value_or(Diagnosis{});
    graded.diagnosis = found.text;
    if (!found.option.empty()) graded.suggestion = request_->command_with(found.option);
    return;
  }
  graded.diagnosis = cause->description;
  if (cause->option.empty()) return;
  graded.diagnosis += "; give " + cause->option;
  graded.suggestion = request_->command_with(cause->option);
}

GradedColumn ColumnTally::finish() const {
  const ResultColumn& column = *judge_.column;
  GradedColumn graded{.name = column.name(),
                      .function = column.name(),
                      .heading = column.heading(),
                      .position = column.position(),
                      .verdict = failed_ > 0       ? Verdict::fail
                                 : passed_ < rows_ ? Verdict::undecided
                                                   : Verdict::pass,
                      .max_ulp = judge_.max_ulp(request_->rules),
                      .statistics = tally_.finish().statistics,
                      .printed_to = column.printed_to(request_->rules.printed),
                      .printed_digits = column.digits(),
                      .last_digit = last_digit_,
                      .digits = digits_};
  if (judge_.call.function != nullptr) graded.function_id = judge_.call.function->id;
  graded.grades = grades_;
  graded.statistics.over_budget =
      failed_ - graded.statistics.failures;  // also by --digits and --require
  for (const SampledRow& row : worst_) graded.worst.push_back(describe_row(row));
  if (graded.verdict == Verdict::fail && judge_.call.function != nullptr) explain_failure(graded);
  if (graded.verdict == Verdict::undecided && column.has_no_digit()) {
    graded.diagnosis = "the column has no significant digit, so it cannot be judged";
  }
  if (graded.verdict == Verdict::pass && undefined_ == rows_) {
    graded.verdict = Verdict::undecided;
    graded.statistics.undecided = rows_;
    graded.grades = {};
    graded.diagnosis = "the function has no value in any row, so nothing was judged";
  }
  return graded;
}

}  // namespace ellcheck
