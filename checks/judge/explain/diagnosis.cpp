#include "checks/judge/explain/diagnosis.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <vector>

#include "checks/catalogue/known_types.hpp"
#include "checks/catalogue/number.hpp"
#include "checks/catalogue/truth.hpp"
#include "checks/judge/explain/mistakes.hpp"
#include "checks/judge/grading/grader.hpp"

#include "checks/judge/explain/explanation.hpp"

namespace ellcheck {
namespace {

using Number = std::complex<double>;

/// An observation with a finite value, and what the value should have been.
struct CheckedValue {
  GivenValue seen;
  Number truth;

  [[nodiscard]] bool agrees_with(Number expected, double relative) const {
    return std::abs(seen.value - expected) <= seen.tolerance + relative * std::abs(expected);
  }
};

bool is_finite_number(Number z) { return std::isfinite(z.real()) && std::isfinite(z.imag()); }

/// How far a value may lie from `expected`, the truth at `point`. What conditioning allows matters
/// beside a zero, where no relative accuracy can be had; it is found only if the rest is not
/// enough.
double width_for(const Function& function, const Point& point, const GivenValue& seen,
                 Number expected, double relative) {
  const double plain = seen.tolerance + relative * std::abs(expected);
  if (std::abs(seen.value - expected) <= plain) return plain;
  const reference::Real ulp = point.type.ulps(1, {expected, DBL_MANT_DIG});
  return plain + (ulp * allowed_error(function, point).value_or(0)).to_double();
}

std::vector<CheckedValue> check_some(const Function& function, std::span<const GivenValue> sample) {
  constexpr std::size_t most_points = 40;
  std::vector<GivenValue> finite;
  std::copy_if(sample.begin(), sample.end(), std::back_inserter(finite),
               [](const GivenValue& seen) { return is_finite_number(seen.value); });
  const std::size_t count = std::min(finite.size(), most_points);
  std::vector<CheckedValue> values;
  for (std::size_t i = 0; i < count; ++i) {
    const GivenValue& seen = finite[i * finite.size() / count];
    values.push_back({seen, rounded_truth(function, seen.point)});
  }
  return values;
}

Fit fit_of(const Mistake& mistake, const Function& function, const CheckedValue& checked,
           double relative) {
  const GivenValue& seen = checked.seen;
  const Point point = mistake.change_input ? mistake.change_input(seen.point) : seen.point;
  const Function& meant = mistake.instead != nullptr ? *mistake.instead : function;
  Number expected =
      mistake.change_input || &meant != &function ? rounded_truth(meant, point) : checked.truth;
  if (mistake.change_value) expected = mistake.change_value(expected);
  if (!is_finite_number(expected)) return {};
  const double width = width_for(meant, point, seen, expected, relative);
  return {std::abs(seen.value - expected) <= width,
          width / std::fmin(std::abs(expected - checked.truth), std::abs(expected))};
}

/// The mistake that gives the values to this relative accuracy.
const Mistake* mistake_behind(const std::vector<CheckedValue>& values, const Function& function,
                              std::span<const Mistake> mistakes, double relative) {
  std::vector<bool> wrong;
  wrong.reserve(values.size());
  for (const auto& [seen, truth] : values) {
    wrong.push_back(!is_finite_number(truth) ||
                    std::abs(seen.value - truth) >
                        width_for(function, seen.point, seen, truth, 10 * relative));
  }
  std::vector<Hypothesis> hypotheses;
  for (const Mistake& mistake : mistakes) {
    hypotheses.push_back(
        {.fit = [&](std::size_t i) { return fit_of(mistake, function, values[i], relative); }});
  }
  const std::optional<Explanation> found = explain(hypotheses, wrong);
  return found ? &mistakes[found->hypothesis] : nullptr;
}

double to_single(double x) { return std::fabs(x) <= FLT_MAX ? static_cast<float>(x) : x; }

/// The chance that a number printed like x would look like a float; nothing if x does not.
std::optional<double> chance_of_float(double x, double tolerance) {
  if (x == 0) return 1;
  if (std::fabs(x) > FLT_MAX) return std::nullopt;
  const auto single = static_cast<float>(x);
  if (std::fabs(x - single) > tolerance && read_real(fmt::format("{}", single))->value != x) {
    return std::nullopt;
  }
  const double spacing = std::ldexp(FLT_EPSILON, std::ilogb(x));
  // Where decimals as short as x lie no closer than floats, nearly any of them reads back from one.
  const int digits =
      static_cast<int>(std::floor(std::log10(std::fabs(x))) - std::ceil(std::log10(spacing / 2))) +
      1;
  if (x != single && read_real(fmt::format("{:.{}g}", x, std::max(7, digits)))->value == x)
    return 1;
  return std::fmin(1, 2 * tolerance / spacing + DBL_EPSILON / FLT_EPSILON);
}

/// Whether every value looks like a float, a quarter have lost digits that a double would have, and
/// half have the four digits that a float keeps even after some cancellation.
bool computes_in_single(const std::vector<CheckedValue>& values) {
  double chance = 1;
  std::size_t inexact = 0;
  std::size_t close = 0;
  for (const CheckedValue& checked : values) {
    for (const double part : {checked.seen.value.real(), checked.seen.value.imag()}) {
      const auto by_chance = chance_of_float(part, checked.seen.tolerance);
      if (!by_chance) return false;
      if (!checked.agrees_with(checked.truth, 1e-12) && checked.agrees_with(checked.truth, 1e-4))
        chance *= *by_chance;
    }
    inexact += checked.agrees_with(checked.truth, 1e-12) ? 0 : 1;
    close += checked.agrees_with(checked.truth, 1e-4) ? 1 : 0;
  }
  return chance < 1e-3 && 4 * inexact >= values.size() && 2 * close > values.size();
}

}  // namespace

std::string false_zero_note(const Function& derivative, const Point& point) {
  const Partial& partial = derivative.partial.value();
  return fmt::format(
      "it is exactly 0 at {}, where the truth is {:.3g}. Automatic differentiation gives that "
      "through "
      "a branch or a loop that ends before {} enters the value; so do terms that cancel completely",
      describe(derivative, point), rounded_truth(derivative, point).real(),
      derivative.argument_name(partial.argument, partial.form));
}

std::optional<Diagnosis> diagnose(const Function& function, std::span<const GivenValue> sample) {
  const auto values = check_some(function, sample);
  if (values.empty()) return std::nullopt;
  const NumberType type = values.front().seen.point.type;
  // Seven digits, or what a stable value of a narrow type keeps.
  const double ordinary_accuracy =
      std::fmax(1e-7, std::ldexp(64.0, -static_cast<int>(type.precision)));
  const std::vector<Mistake> usual = usual_mistakes(function, values.front().seen.point.form);
  if (const Mistake* mistake = mistake_behind(values, function, usual, ordinary_accuracy)) {
    return Diagnosis{"the values fit if " + mistake->description};
  }
  if (is_narrow(type)) return std::nullopt;
  if (computes_in_single(values)) {
    return Diagnosis{
        "the values are all floats, so they were computed or stored in single precision; to "
        "judge them as floats, give --type float",
        "--type float"};
  }
  const Mistake single_inputs{"the inputs are rounded to single precision", [](Point point) {
                                for (double& x : point.arguments) x = to_single(x);
                                if (point.imaginary) point.imaginary = to_single(*point.imaginary);
                                return point;
                              }};
  constexpr double nearly_double_accuracy = 1e-12;
  if (mistake_behind(values, function, {&single_inputs, 1}, nearly_double_accuracy) == nullptr)
    return std::nullopt;
  return Diagnosis{"the values fit if " + single_inputs.description +
                       "; --type float gives inputs that are floats",
                   "--type float"};
}

}  // namespace ellcheck
