#include "checks/judge/grading/grader.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <utility>

#include "checks/judge/grading/stability.hpp"

namespace ellcheck {
namespace {

constexpr Graded no_value{Grade::wrong, INFINITY};

/// Whether no number of the type is nearer to the truth, as far as the reference can tell.
bool is_nearest(const reference::Real& value, const reference::Real& truth,
                const reference::Real& rounding, const NumberType& type) {
  const reference::Real nearest = type.nearest(truth);
  if (value == nearest) return true;
  const reference::Real doubt = ldexp(abs(truth), 2 - bits_to_measure(type));
  return value.is_finite() && nearest.is_finite() &&
         abs(value - truth) <= abs(nearest - truth) + doubt + rounding;
}

bool has_three_right_digits(const reference::Complex& value, const reference::Value& truth) {
  return truth.is_settled() && abs(value - truth.value) <= abs(truth.value) * 1e-3;
}

}  // namespace

Grader::Grader(Functions functions, GivenInput input, NumberType type)
    : functions_{std::move(functions)}, input_{std::move(input)}, type_{type} {}

Grader::Grader(Functions functions, const Point& point)
    : functions_{std::move(functions)},
      point_{point},
      input_{.complex = point.is_complex()},
      type_{point.type} {}

Neighbourhood& Grader::neighbourhood() {
  if (!neighbourhood_) {
    neighbourhood_.emplace(functions_, point_ ? given_input(*functions_.at(0), *point_) : input_,
                           type_);
  }
  return *neighbourhood_;
}

Graded Grader::grade_number(std::size_t function, const reference::Complex& value,
                            const reference::Value& truth, Ulps error,
                            const reference::Real& rounding) {
  if (error.value <= stable_ulps) {
    const double instability = error.value / stable_ulps;
    if (error.value > (input_.complex ? 2 : 1)) return {Grade::stable, instability};
    const bool rounded = is_nearest(value.re, truth.value.re, rounding, type_) &&
                         is_nearest(value.im, truth.value.im, rounding, type_);
    return {rounded ? Grade::rounded : Grade::faithful, instability};
  }
  if (value.is_nan()) return no_value;
  const ValueToGrade to_grade{neighbourhood(), function, value, truth, rounding};
  const double instability =
      input_.complex ? instability_of_complex(to_grade) : instability_of_real(to_grade);
  if (instability <= 1) return {Grade::stable, instability};
  if (std::isinf(error.value)) return no_value;
  return {has_three_right_digits(value, truth) ? Grade::unstable : Grade::wrong, instability};
}

std::optional<Graded> Grader::grade(std::size_t function, const reference::Complex& value,
                                    const reference::Value& truth,
                                    const reference::Real& rounding) {
  using reference::Status;
  if (truth.status == Status::undecided) return std::nullopt;
  const bool has_none = truth.status == Status::undefined || truth.status == Status::pole;
  if (has_none && !value.is_finite()) return Graded{};
  const bool is_out_of_type = !input_.complex && !truth.value.is_real();
  if (is_out_of_type && value.is_nan()) return Graded{};
  const reference::Complex nearest{type_.nearest(truth.value.re), type_.nearest(truth.value.im)};
  if (!nearest.is_finite() &&
      (input_.complex ? !value.is_finite() && !value.is_nan() : value == nearest)) {
    return Graded{};
  }
  Ulps error{INFINITY};
  if (truth.is_settled() && value.is_finite() && !is_out_of_type) {
    const reference::Real miss = std::max(abs(value - truth.value) - rounding, reference::Real{});
    error.value = std::fmin((miss / type_.ulps(1, truth.value)).to_double(), DBL_MAX);
  }
  return grade_number(function, value, truth, error, rounding);
}

Graded Grader::grade(const Function& function, const Reply& reply, const reference::Value& truth,
                     Ulps error) {
  const bool is_number = reply.refusal.empty() && !std::isnan(std::abs(reply.value));
  if (error.value == 0 && !(is_number && input_.complex && truth.is_settled())) return {};
  if (!is_number) return no_value;
  // This close, no other number can be nearer, even beside a power of two.
  if (error.value < 0.25 && !input_.complex) return {Grade::rounded, error.value / stable_ulps};
  const auto index =
      std::find(functions_.begin(), functions_.end(), &function) - functions_.begin();
  Graded graded = grade_number(index, reply.exact(), truth, error, {});
  if (measures_sound_ && is_sound(graded.grade)) {
    // Beyond first order, a search has found the value in the range, and it shows no weakness.
    const double measured = error.value / allowed_error(index, truth).value_or(INFINITY);
    graded.instability = measured <= 1 ? measured : 0;
  }
  return graded;
}

std::optional<double> Grader::allowed_error(std::size_t function, const reference::Value& truth) {
  if (!truth.is_settled()) return std::nullopt;
  const reference::Real spread = spread_of(neighbourhood(), function, truth.value);
  return std::fmin(stable_ulps + (spread / type_.ulps(1, truth.value)).to_double(), DBL_MAX);
}

std::optional<Graded> grade_reply(const Function& function, const Point& point,
                                  const Reply& reply) {
  const reference::Value truth = truth_at(function, point);
  const std::optional<Ulps> error = error_of_reply(function, point, reply, truth);
  if (!error) return std::nullopt;
  return Grader{{&function}, point}.grade(function, reply, truth, *error);
}

std::optional<double> allowed_error(const Function& function, const Point& point) {
  return Grader{{&function}, point}.allowed_error(0, truth_at(function, point));
}

}  // namespace ellcheck
