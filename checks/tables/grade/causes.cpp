#include "checks/tables/grade/causes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <iterator>
#include <vector>

#include "checks/judge/branches.hpp"

namespace ellcheck {
namespace {

using Rows = std::span<const SampledRow>;
using RowTest = std::function<bool(const SampledRow&)>;

/// An implementation has errors of its own besides a mistake, so a fit need only be this close.
constexpr double ordinary_error = 1e-7;

bool is_near(std::complex<double> value, std::complex<double> expected, double rounding) {
  return std::abs(value - expected) <= 2 * rounding + ordinary_error * std::abs(expected);
}

bool is_nearly_right(const Judged& judged) {
  return judged.verdict == Verdict::pass ||
         is_near(judged.got.value(), judged.truth.value.to_double(), judged.score.rounding);
}

double share(Rows rows, const RowTest& test) {
  if (rows.empty()) return 1;
  return static_cast<double>(std::count_if(rows.begin(), rows.end(), test)) /
         static_cast<double>(rows.size());
}

/// Another way to read the table.
struct Reading {
  Cause cause;
  TableRules rules;
  RowTest is_evidence;  ///< Whether it tells anything that a failing row then passes.
};

std::vector<Reading> other_readings(const TableRules& rules, std::size_t failing_rows) {
  std::vector<Reading> readings;
  const auto add = [&](const char* description, const char* option) -> Reading& {
    return readings.emplace_back(
        Reading{{description, option}, rules, [](const SampledRow&) { return true; }});
  };
  if (rules.inputs.reading != InputReading::exact) {
    add("the inputs are exact decimals, and not the nearest doubles", "--inputs exact")
        .rules.inputs.reading = InputReading::exact;
  }
  if (rules.inputs.reading != InputReading::nearest_double) {
    add("the inputs are doubles, however long they are printed", "--inputs double")
        .rules.inputs.reading = InputReading::nearest_double;
  }
  if (rules.printed == PrintedAs::rounded) {
    Reading& varying = add("the number of digits varies from cell to cell", "--printed varying");
    varying.rules.printed = PrintedAs::varying;
    varying.is_evidence = [](const SampledRow& row) { return row.judged.got.re.digits >= 3; };
  }
  // One slip in the last digit looks chopped half of the time.
  if (rules.printed == PrintedAs::rounded && failing_rows > 1) {
    add("the digits are chopped, not rounded", "--printed chopped").rules.printed =
        PrintedAs::chopped;
  }
  // Half an ulp of an input would excuse any digit beyond those of a double.
  const bool beyond_doubles = rules.digits > digits_of_double || rules.max_ulp.value_or(1) < 0.5;
  if (rules.rounded == RoundedInputs::none && !beyond_doubles) {
    add("the inputs were rounded after the values were computed", "--inputs rounded")
        .rules.rounded = RoundedInputs::long_ones;
  }
  return readings;
}

std::optional<Cause> misreading(const ColumnJudge& judge, const TableRules& rules, Rows failing,
                                Rows passing) {
  reference::Evaluator evaluator;
  std::optional<Cause> partial;
  for (const Reading& reading : other_readings(rules, failing.size())) {
    const RowTest passes = [&](const SampledRow& row) {
      try {
        return judge.judge_again(evaluator, row.given, reading.rules, row.judged.got).verdict ==
               Verdict::pass;
      } catch (const InputError&) {  // an input that is beyond the range of doubles
        return false;
      }
    };
    const double mended = share(
        failing, [&](const SampledRow& row) { return reading.is_evidence(row) && passes(row); });
    const double kept = mended < 0.8 ? 0 : share(passing, passes);
    if (mended == 1 && kept == 1) {
      return Cause{"the values fit if " + reading.cause.description, reading.cause.option};
    }
    if (kept >= 0.9 && !partial) {
      partial = {"most of the failing values fit if " + reading.cause.description,
                 reading.cause.option};
    }
  }
  return partial;
}

bool is_on_other_branch(const ColumnJudge& judge, const SampledRow& row) {
  const Call& call = judge.call;
  const auto branch = other_branch(
      *call.function, call.with_m(call.given(row.given.values, judge.bits), judge.bits),
      exact_value(row.judged.got).rounded(judge.bits), row.judged.truth);
  return branch &&
         is_near(row.judged.got.value(), branch->value.to_double(), row.judged.score.rounding);
}

/// The causes that leave no digit right.
std::optional<Cause> gross_mistake(const ColumnJudge& judge, const TableRules& rules, Rows far_off,
                                   bool others_pass) {
  using Number = std::complex<double>;
  const auto fits = [&](const RowTest& test) { return share(far_off, test) >= 0.9; };
  const auto values_fit =
      [&](const std::function<std::pair<Number, Number>(Number, Number)>& pair) {
        return fits([&](const SampledRow& row) {
          const auto [value, expected] =
              pair(row.judged.got.value(), row.judged.truth.value.to_double());
          return is_near(value, expected, row.judged.score.rounding);
        });
      };
  TableRules in_degrees = rules;
  in_degrees.inputs.degrees = true;
  reference::Evaluator evaluator;
  const auto fits_in_degrees = [&](const SampledRow& row) {
    const auto& written = row.given.written;
    return std::none_of(written.begin(), written.end(), [](auto& x) { return !!x.formula; }) &&
           is_nearly_right(judge.judge_again(evaluator, row.given, in_degrees, row.judged.got));
  };
  if (!rules.inputs.degrees && fits(fits_in_degrees)) {
    return Cause{"the values fit if the angles are in degrees", "--degrees"};
  }
  const Function& function = *judge.call.function;
  if (has_branches(function) &&
      fits([&](const auto& row) { return is_on_other_branch(judge, row); })) {
    const bool is_inverse = function.name == "wpinv" || function.name.starts_with("arc");
    return Cause{is_inverse
                     ? "each failing value is another valid inverse, but not the principal one"
                     : "the values are on another branch, from a path around the pole; their "
                       "real part is the principal value"};
  }
  if (values_fit([](Number got, Number truth) { return std::pair{got, std::conj(truth)}; })) {
    return Cause{
        "the values are on the other side of a branch cut: they are the complex conjugates"};
  }
  if (values_fit([](Number got, Number truth) { return std::pair{got, -truth}; })) {
    return Cause{
        fmt::format("the sign is wrong{}", others_pass ? ", though not in every row" : "")};
  }
  if (values_fit([](Number got, Number truth) {
        return std::pair<Number, Number>{got.real(), truth};
      })) {
    return Cause{"the real part is right, but the true values have no imaginary part"};
  }
  if (values_fit([](Number got, Number truth) {
        return std::pair<Number, Number>{got, truth.real()};
      })) {
    return Cause{"the true values are complex, and these are only their real part"};
  }
  return std::nullopt;
}

}  // namespace

std::optional<Cause> usual_cause(const ColumnJudge& judge, const TableRules& rules,
                                 Rows all_failing, Rows passing) {
  std::vector<SampledRow> failing;
  std::copy_if(all_failing.begin(), all_failing.end(), std::back_inserter(failing),
               [](const SampledRow& row) { return !std::isnan(row.judged.got.re.value); });
  if (failing.empty())
    return Cause{"the failing cells are NaN or empty, where the function has a value"};
  std::vector<SampledRow> far_off;
  std::copy_if(failing.begin(), failing.end(), std::back_inserter(far_off),
               [](const SampledRow& row) { return !is_nearly_right(row.judged); });
  const bool others_pass = far_off.size() < failing.size() ||
                           std::any_of(passing.begin(), passing.end(), [](const SampledRow& row) {
                             return row.judged.got.value() != 0.0;
                           });
  std::optional<Cause> cause;
  if (!far_off.empty()) cause = gross_mistake(judge, rules, far_off, others_pass);
  if (!cause) cause = misreading(judge, rules, failing, passing);
  if (cause && failing.size() < all_failing.size()) {
    cause->description.insert(0, "apart from the NaN or empty cells, ");
  }
  return cause;
}

}  // namespace ellcheck
