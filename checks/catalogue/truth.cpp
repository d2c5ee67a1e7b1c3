#include "checks/catalogue/truth.hpp"

#include <cfloat>
#include <cmath>
#include <reference/evaluator.hpp>

#include "checks/catalogue/known_types.hpp"

namespace ellcheck {
namespace {

using reference::Exact;

reference::Evaluator& thread_evaluator() {
  thread_local reference::Evaluator evaluator;
  return evaluator;
}

std::vector<Exact> given_arguments(const Function& function, const Point& point) {
  std::vector<Exact> arguments;
  arguments.reserve(function.arguments.size());
  for (std::size_t i = 0; i < function.arguments.size(); ++i) arguments.emplace_back(point.at(i));
  return arguments;
}

std::vector<Exact> with_m(std::vector<Exact> arguments, const Function& function,
                          ParameterForm form) {
  if (function.takes_parameter() && form != ParameterForm::m) {
    Exact& last = arguments.back();
    last = form == ParameterForm::k ? m_from_k(last) : m_from_m1(last);
  }
  return arguments;
}

}  // namespace

std::vector<Exact> exact_arguments(const Function& function, const Point& point) {
  return with_m(given_arguments(function, point), function, point.form);
}

int truth_digits(const NumberType& type) { return std::max(digits_of(type), digits_of({})) + 3; }

GivenInput given_input(const Function& function, const Point& point) {
  return {given_arguments(function, point), point.form, point.is_complex()};
}

Point nearest_point(const GivenInput& input) {
  Point point{.form = input.form};
  for (std::size_t i = 0; i < input.arguments.size(); ++i) {
    const std::complex<double> nearest = input.arguments[i].rounded(DBL_MANT_DIG).to_double();
    point.arguments.at(i) = nearest.real();
    if (i == 0 ? input.complex : nearest.imag() != 0) point.set(i, nearest);
  }
  return point;
}

std::vector<reference::Value> truths_at(const Functions& functions, const GivenInput& input,
                                        reference::Bits bits) {
  std::vector<reference::Function> truths;
  truths.reserve(functions.size());
  for (const Function* function : functions) truths.push_back(function->truth);
  return thread_evaluator().settle(truths, with_m(input.arguments, *functions.at(0), input.form),
                                   bits);
}

std::vector<reference::Value> truths_at(const Functions& functions, const Point& point) {
  return truths_at(functions, given_input(*functions.at(0), point), truth_bits_for(point.type));
}

reference::Value truth_at(const Function& function, const Point& point) {
  return truth_at(function, point, truth_bits_for(point.type));
}

reference::Value truth_at(const Function& function, const Point& point, reference::Bits bits) {
  return thread_evaluator().settle(function.truth, exact_arguments(function, point), bits);
}

std::complex<double> rounded_truth(const Function& function, const Point& point) {
  return truth_at(function, point, truth_bits).value.to_double();
}

std::optional<double> condition_number(const Function& function, const Point& point) {
  // A difference quotient, with a step far below the spacing of doubles.
  constexpr int step_bits = 120;
  constexpr reference::Bits bits = step_bits + 24;
  const reference::Value centre = truth_at(function, point, bits);
  if (!centre.is_settled() || centre.saturated || centre.value.is_zero()) return std::nullopt;
  const Exact shrink = Exact{1.0} - Exact{std::ldexp(1.0, -step_bits)};
  double sum = 0;
  for (std::size_t i = 0; i < function.arguments.size(); ++i) {
    std::vector<Exact> arguments = given_arguments(function, point);
    arguments[i] = arguments[i] * shrink;
    const reference::Value moved = thread_evaluator().settle(
        function.truth, with_m(std::move(arguments), function, point.form), bits);
    if (!moved.is_settled()) return std::nullopt;
    sum += ldexp(abs(moved.value - centre.value) / abs(centre.value), step_bits).to_double();
  }
  // Three decimals are settled, and the rest would depend on the reference's internals.
  return sum < 1e9 ? std::round(sum * 1000) / 1000 : std::fmin(sum, DBL_MAX);
}

}  // namespace ellcheck
