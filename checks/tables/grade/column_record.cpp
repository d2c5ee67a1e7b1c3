#include "checks/tables/grade/column_record.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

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

/// Rounded down, so that they never flatter.
double right_digits(const Seen& seen) { return std::floor(10 * seen.printed.digits) / 10; }

Cell empty_cell(const ColumnObserver& observer, const TableRules& rules) {
  const std::string& name = observer.column->name();
  Cell cell{.candidate = table_candidate,
            .table = "Columns of the table",
            .row = name,
            .column = "all rows",
            .description = "the table's own inputs",
            .rule = observer.rule(rules)};
  if (observer.counts_digits(rules)) {
    cell.unit = last_digit_unit;
  } else {
    const Function* function = observer.call.function;
    cell.grading = Grading{function != nullptr ? std::string{function->id} : name};
  }
  return cell;
}

}  // namespace

ColumnRecord::ColumnRecord(ColumnObserver observer, ConventionPtr convention,
                           const GradeRequest& request)
    : observer_{std::move(observer)},
      convention_{std::move(convention)},
      rules_{&request.rules},
      rule_{observer_.rule(request.rules)},
      tally_{empty_cell(observer_, request.rules), {request.worst_rows, true}},
      figures_{.function = observer_.column->name(),
               .heading = observer_.column->heading(),
               .printed_to = observer_.column->printed_to(request.rules.printed),
               .digits = INFINITY} {}

void ColumnRecord::add(const GivenRow& row, const Seen& seen) {
  tally_.move_to({{"line", static_cast<double>(row.line)}});
  tally_.add(seen.observation, [&] { return describe_row(row, seen); });
  const Verdict verdict = verdict_of(seen.observation, rule_);
  if (verdict != Verdict::pass) ++not_passed_;
  if (verdict == Verdict::fail) ++figures_.failing;
  if (seen.truth.status != reference::Status::undecided)
    figures_.digits = std::min(figures_.digits, right_digits(seen));
  if (!figures_.printed_to.empty()) {
    const bool is_observed = observer_.counts_digits(*rules_) &&
                             seen.observation.outcome == Observation::Outcome::measured;
    figures_.last_digit = std::max(figures_.last_digit.value_or(0),
                                   is_observed ? seen.observation.error : seen.printed.last_digit);
  }
  if (verdict == Verdict::undecided) return;
  (verdict == Verdict::pass ? passing_ : failing_).offer([&] { return SampledRow{row, seen}; });
}

WorstPoint ColumnRecord::describe_row(const GivenRow& row, const Seen& seen) const {
  const Call& call = observer_.call;
  const int digits = std::clamp(observer_.column->digits() + 3, 20, 120);
  WorstPoint point{.input = observer_.inputs->describe(call.arguments, row.values),
                   .got = printable(written_text(seen.got), 300),
                   .expected = to_text(seen.truth, digits),
                   .line = row.line};
  if (seen.observation.counts()) {
    point.note = fmt::format("{:.1f} right digits", right_digits(seen));
  } else {
    point.note = seen.truth.status == reference::Status::undecided
                     ? (convention_ ? "the convention has no rule for it"
                                    : "the reference could not settle the value")
                 : observer_.column->has_no_digit()
                     ? "the column has no significant digit"
                     : "the printed digits are too few to show what is demanded";
  }
  const std::string inputs = observer_.inputs->describe(call.arguments, row.values, true);
  if (call.function == nullptr) {
    point.replay = fmt::format("ellcheck lattice {} --convention {}", inputs,
                               shell_quote(convention_->spelling()));
    return point;
  }
  point.replay = fmt::format("ellcheck eval {} {} --impl reference{}{}", call.function->name,
                             inputs, digits > 30 ? fmt::format(" --digits {}", digits) : "",
                             call.gives_degrees ? " --degrees" : "");
  if (call.fits_point(row.values) && verdict_of(seen.observation, rule_) == Verdict::fail) {
    point.condition = condition_number(*call.function, call.point(row.values));
  }
  return point;
}

Cell ColumnRecord::cell() const {
  Cell cell = tally_.finish();
  if (figures_.last_digit) {
    cell.note = fmt::format("printed to {}, and off by at most {} in the last", figures_.printed_to,
                            format_error(*figures_.last_digit));
  }
  // Elsewhere a region may be rightly empty. A column is all that its table says of a function.
  if (cell.verdict == Verdict::pass && cell.statistics.measured() == 0) {
    cell.verdict = Verdict::undecided;
    cell.note = cell.diagnosis = "no row has a value, so nothing was measured";
  }
  if (convention_) cell.details.push_back({"convention", convention_->name});
  return cell;
}

std::optional<Cause> ColumnRecord::cause() const {
  if (observer_.call.function == nullptr) return std::nullopt;
  return usual_cause(observer_, *rules_, failing_.items(), passing_.items());
}

}  // namespace ellcheck
