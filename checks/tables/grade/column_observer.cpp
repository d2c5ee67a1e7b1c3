#include "checks/tables/grade/column_observer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "checks/judge/error.hpp"
#include "checks/judge/grading/grader.hpp"
#include "checks/judge/tally.hpp"
#include "checks/tables/eval/true_values.hpp"
#include "checks/tables/grade/rounded_inputs.hpp"

namespace ellcheck {
namespace {

using reference::Complex;
using reference::Real;
using reference::Value;

bool is_complex(const ColumnObserver& observer) {
  return observer.call.complex || observer.column->is_complex();
}

bool is_stable(const Observation& seen) { return is_sound(seen.grade.value_or(Grade::wrong)); }

/// With the grade that the error earns without regard to conditioning.
Observation plainly(const ColumnObserver& observer, const Complex& value, const Value& truth) {
  const bool is_owed = truth.status != reference::Status::undefined &&
                       (is_complex(observer) || truth.value.is_real());
  const auto error = ulp_error(value, truth, observer.call.type);
  if (!error) return Observation::undecided();
  if (!is_owed) return value.is_nan() ? Observation::declined() : Observation::failed();
  Observation seen = Observation::of_error(error->value);
  if (std::isinf(seen.error)) return seen;
  seen.instability = seen.error / stable_ulps;
  seen.grade = seen.error <= 0.5                                     ? Grade::rounded
               : seen.error <= (is_complex(observer) ? 2 : 1)        ? Grade::faithful
               : seen.error <= stable_ulps                           ? Grade::stable
               : abs(value - truth.value) <= abs(truth.value) * 1e-3 ? Grade::unstable
                                                                     : Grade::wrong;
  return seen;
}

Grader grader_at(const ColumnObserver& observer, const InputRow& row) {
  const Call& call = observer.call;
  const reference::Bits bits = 2 * observer.bits;
  GivenInput input{call.given(row, bits), call.form, is_complex(observer)};
  if (call.modular_angle) input.arguments = call.with_m(std::move(input.arguments), bits);
  return {{call.function}, std::move(input), call.type};
}

Observation in_ulps(const ColumnObserver& observer, const InputRow* row, const Complex& value,
                    Value truth) {
  const Call& call = observer.call;
  if (row == nullptr || call.function == nullptr) return plainly(observer, value, truth);
  Grader grader = grader_at(observer, *row);
  const bool has_real_inputs_only = !call.complex && observer.column->is_complex();
  if (!call.gives_degrees && !has_real_inputs_only) return grader.observe(0, value, truth);
  Observation seen = plainly(observer, value, truth);
  if (has_real_inputs_only) {
    // No nearby input may be sought off the real axis, where it would reach another branch.
    const bool is_explained =
        seen.grade && (seen.error <= stable_ulps || seen.error <= grader.allowed_error(0, truth));
    return is_explained ? grader.observe(0, value, truth) : seen;
  }
  truth.value *= radians_per_degree(observer.bits);
  if (seen.grade > Grade::stable &&
      is_stable(grader.observe(0, value * radians_per_degree(observer.bits), truth))) {
    seen.grade = Grade::stable;
  }
  return seen;
}

/// The tolerance for an error of this `miss`, in the error's own unit.
void limit_to_digits(Observation& seen, const Real& miss, const Value& truth,
                     const TableRules& rules) {
  if (!rules.digits || !seen.counts() || !std::isfinite(seen.error)) return;
  const double share =
      miss.is_zero() ? INFINITY : (unit_of_digit(truth.value, *rules.digits) / miss).to_double();
  // An error in ulps is kept to 2^-16, and one that is less may still be too great.
  if (share < 1) seen.error = std::max(seen.error, 0x1p-16);
  seen.limit = std::fmin(seen.error * share, rules.max_ulp.value_or(INFINITY));
}

/// What the user demands is met if the number as it stands meets it, and missed if no number that
/// prints so does. Otherwise the digits cannot show it.
Observation on_demand(const ColumnObserver& observer, const InputRow* row, const TableRules& rules,
                      const Seen& seen) {
  const ResultColumn& column = *observer.column;
  const auto of_value = [&](const Complex& value) {
    Observation found = observer.counts_digits(rules)
                            ? Observation::of_error(seen.printed.last_digit)
                            : in_ulps(observer, row, value, seen.truth);
    limit_to_digits(found, abs(value - seen.truth.value), seen.truth, rules);
    return found;
  };
  const bool needs_digits =
      seen.got.re.out_of_range || (column.is_long() && (rules.digits || rules.max_ulp));
  const Observation as_it_stands =
      of_value(needs_digits ? seen.printed.value : column.in_type(seen.got));
  const Rule rule = observer.rule(rules);
  if (!column.is_printed(rules.printed) || verdict_of(as_it_stands, rule) != Verdict::fail)
    return as_it_stands;
  Complex best = seen.printed.nearest;
  if (rules.require)
    best = {observer.call.type.nearest(best.re), observer.call.type.nearest(best.im)};
  return verdict_of(of_value(best), rule) == Verdict::fail ? as_it_stands
                                                           : Observation::undecided();
}

/// Whether printing a double that is as good as its inputs allow may give these digits. Such a
/// double is within 2 (1 + condition) ulps; if the column may be doubles in full, any stable one
/// is.
bool prints_good_double(const ColumnObserver& observer, const InputRow* row, const Seen& seen) {
  constexpr double good_ulps = 2;
  const Observation best = in_ulps(observer, row, seen.printed.nearest, seen.truth);
  if (!is_stable(best) || best.error <= good_ulps || observer.column->may_be_doubles())
    return is_stable(best);
  if (row == nullptr || observer.call.function == nullptr) return false;
  Value truth = seen.truth;
  if (observer.call.gives_degrees) truth.value *= radians_per_degree(observer.bits);
  return best.error <=
         grader_at(observer, *row).allowed_error(0, truth).value_or(0) * good_ulps / stable_ulps;
}

Observation to_its_digits(const ColumnObserver& observer, const InputRow* row,
                          const TableRules& rules, const Seen& seen) {
  Observation found = Observation::of_error(seen.printed.last_digit);
  if (seen.printed.nearest == seen.truth.value ||
      (!observer.column->is_long() && prints_good_double(observer, row, seen))) {
    found.limit = found.error;
  } else if (rules.printed == PrintedAs::chopped) {
    found.limit = 0;  // it may be near, but is on the wrong side
  }
  return found;
}

}  // namespace

bool ColumnObserver::counts_digits(const TableRules& rules) const {
  const bool asks_ulps =
      rules.max_ulp && (*rules.max_ulp > 0 || !column->is_long());  // 0 asks for all digits
  return column->is_printed(rules.printed) && !rules.require && !asks_ulps;
}

Rule ColumnObserver::rule(const TableRules& rules) const {
  Rule rule{rules.require};
  if (rules.digits) {
    // One unit of that digit is at most so much.
    const double unit =
        counts_digits(rules)
            ? std::pow(10.0, std::min(column->digits() - *rules.digits, 300))
            : std::ldexp(std::pow(10.0, 1 - *rules.digits), static_cast<int>(call.type.precision));
    rule.tolerance = {std::min(unit, rules.max_ulp.value_or(INFINITY)),
                      fmt::format("{} right digits", *rules.digits)};
  } else if (counts_digits(rules)) {
    rule.tolerance = {rules.printed == PrintedAs::chopped ? 1 : 0.5, "the printed digits"};
  } else if (rules.max_ulp) {
    rule.tolerance = {*rules.max_ulp, fmt::format("{:g} ulp at most", *rules.max_ulp)};
  }
  if (!rule.is_set()) rule.grade = Grade::stable;
  return rule;
}

Seen ColumnObserver::observe_against(const InputRow* row, const TableRules& rules,
                                     WrittenNumber got, Value truth) const {
  Seen seen{std::move(got), std::move(truth)};
  const bool are_numbers = seen.truth.is_settled() && !seen.truth.saturated &&
                           is_finite(seen.got) && (is_complex(*this) || seen.truth.value.is_real());
  if (!are_numbers) {
    seen.observation = in_ulps(*this, row, column->in_type(seen.got), seen.truth);
    seen.printed.digits = seen.observation.error <= 0.5 ? INFINITY : 0;
    return seen;
  }
  seen.printed = column->compare(seen.got, seen.truth, rules.printed);
  seen.observation = counts_digits(rules) && !rules.digits ? to_its_digits(*this, row, rules, seen)
                                                           : on_demand(*this, row, rules, seen);
  // 0.000000 may be a small value correctly rounded, but it confirms no digit of it.
  if (column->has_no_digit() && seen.truth.value.to_double() != 0.0 &&
      verdict_of(seen.observation, rule(rules)) == Verdict::pass) {
    seen.observation = Observation::undecided();
  }
  return seen;
}

Seen ColumnObserver::observe(const GivenRow& row, const TableRules& rules, WrittenNumber got,
                             Value truth) const {
  Seen seen = observe_against(&row.values, rules, std::move(got), std::move(truth));
  if (rules.rounded != RoundedInputs::none && call.function != nullptr &&
      verdict_of(seen.observation, rule(rules)) == Verdict::fail) {
    seen.observation = observe_nearby(*this, row, rules, seen);
  }
  return seen;
}

Seen ColumnObserver::observe_again(GivenRow row, const TableRules& rules, WrittenNumber got) const {
  ColumnObserver other = *this;
  other.call.gives_degrees =
      call.gives_degrees || (rules.inputs.degrees && call.function->name == "am");
  row.values = inputs->resolve(row.written, rules.inputs, nullptr);
  return other.observe(row, rules, std::move(got),
                       settle_calls({&other.call, 1}, row.values, bits).front());
}

}  // namespace ellcheck
