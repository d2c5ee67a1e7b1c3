#include "checks/functions/vectors/allowed_range.hpp"

#include <cmath>

#include "checks/catalogue/truth.hpp"
#include "checks/judge/grading/grader.hpp"

namespace ellcheck {
namespace {

using reference::Complex;
using reference::Real;

class RangeFinder {
 public:
  RangeFinder(const Function& function, const Point& point, Grade grade)
      : function_{&function},
        point_{point},
        grade_{grade},
        truth_{truth_at(function, point)},
        nearest_{point.type.nearest(truth_.value.re), point.type.nearest(truth_.value.im)},
        grader_{{&function}, point} {}

  std::optional<AllowedRange> find() {
    if (truth_.status == reference::Status::undecided) return std::nullopt;
    if (truth_.value.is_nan() || (!point_.is_complex() && !truth_.value.is_real())) {
      return without_a_value();
    }
    if (!settle_nearest()) return std::nullopt;
    return point_.is_complex() ? box() : interval();
  }

 private:
  [[nodiscard]] Real wide(const Real& x) const { return {x, 2 * point_.type.precision + 8}; }

  bool earns(const Complex& value, Grade grade) {
    const Observation seen = grader_.observe(*function_, Reply::of(value, point_.type), truth_);
    return seen.grade && *seen.grade <= grade;
  }
  bool allows(const Real& value) { return earns({value, Real{}}, grade_); }

  /// The arguments, each at either end of its step.
  [[nodiscard]] std::vector<reference::Value> truths_nearby() const {
    Neighbourhood around{{function_}, given_input(*function_, point_), point_.type};
    std::vector<reference::Value> truths;
    if (grade_ != Grade::stable) return truths;
    for (const std::size_t argument : around.movable()) {
      for (const double side : {-1.0, 1.0})
        truths.push_back(around.truth(0, around.moved(argument, side)));
    }
    return truths;
  }

  /// Just outside the domain, the value at its edge is stable too.
  [[nodiscard]] std::optional<AllowedRange> without_a_value() const {
    for (const reference::Value& truth : truths_nearby()) {
      if (truth.is_settled() && (point_.is_complex() || truth.value.is_real())) return std::nullopt;
    }
    const Complex none{Real{NAN, 53}, Real{NAN, 53}};
    return AllowedRange{none, none, none};
  }

  /// Beside a tie, the truth needs more bits than measuring an error takes.
  bool settle_nearest() {
    if (!nearest_.is_finite() || earns(nearest_, Grade::rounded)) return true;
    const Complex finer = truth_at(*function_, point_, 16 * truth_bits_for(point_.type)).value;
    nearest_ = {point_.type.nearest(finer.re), point_.type.nearest(finer.im)};
    return earns(nearest_, Grade::rounded);
  }

  /// The last allowed number from the nearest one in a direction.
  Real end_towards(double direction) {
    const NumberType& type = point_.type;
    Real inside = nearest_.re;
    if (inside.is_inf() && inside.sign() == direction) return inside;
    const Real start = wide(type.finite_stand_in(inside));
    Real outside;
    for (Real step = type.ulps(direction, {start, Real{}});; step = step * 4.0) {
      outside = type.nearest(start + step);
      if (!allows(outside)) break;
      inside = outside;
      if (inside.is_inf() && inside.sign() == direction) return inside;
    }
    while (true) {
      const Real middle = type.nearest(
          ldexp(wide(type.finite_stand_in(inside)) + type.finite_stand_in(outside), -1));
      if (middle == inside || middle == outside) return inside;
      (allows(middle) ? inside : outside) = middle;
    }
  }

  std::optional<AllowedRange> interval() {
    const Real low = end_towards(-1);
    const Real high = end_towards(1);
    // Across a pole or a jump, the allowed values fall apart.
    std::vector<Real> elsewhere{-nearest_.re, Real{INFINITY, 53}, Real{-INFINITY, 53}};
    for (const reference::Value& truth : truths_nearby()) {
      if (truth.is_settled()) elsewhere.push_back(point_.type.nearest(truth.value.re));
    }
    for (const Real& value : elsewhere) {
      if (!(low <= value && value <= high) && allows(value)) return std::nullopt;
    }
    if (low.is_inf() && high.is_inf() && low != high) return std::nullopt;
    return AllowedRange{nearest_, {low, Real{}}, {high, Real{}}};
  }

  /// First order bounds the allowed values only while they keep half of their digits.
  std::optional<AllowedRange> box() {
    const NumberType& type = point_.type;
    if (!nearest_.is_finite()) return std::nullopt;
    if (grade_ == Grade::rounded) return AllowedRange{nearest_, nearest_, nearest_};
    const double ulps =
        grade_ == Grade::faithful ? 2 : grader_.allowed_error(0, truth_).value_or(INFINITY);
    if (!(ulps < std::ldexp(1, static_cast<int>(type.precision / 2)))) return std::nullopt;
    // The margin covers the second order, and the rounding of the corners.
    const Real radius = wide(type.ulps(ulps * (1 + 0x1p-10) + 1, truth_.value));
    const auto corner = [&](const Real& shift) {
      return Complex{type.nearest(truth_.value.re + shift), type.nearest(truth_.value.im + shift)};
    };
    return AllowedRange{nearest_, corner(-radius), corner(radius)};
  }

  const Function* function_;
  Point point_;
  Grade grade_;
  reference::Value truth_;
  Complex nearest_;
  Grader grader_;
};

}  // namespace

std::optional<AllowedRange> allowed_range(const Function& function, const Point& point,
                                          Grade grade) {
  return RangeFinder{function, point, grade}.find();
}

}  // namespace ellcheck
