// Whether a complex value lies in the range of the function over a neighbourhood. An analytic
// function maps a small disc onto a disc, and beside a pole its reciprocal does.

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "checks/judge/grading/phase.hpp"
#include "checks/judge/grading/range_search.hpp"
#include "checks/judge/grading/stability.hpp"

namespace ellcheck {
namespace {

using reference::Complex;

/// The greater of the changes at the two ends of a step, unless that one is a jump across a cut.
reference::Real change_over(const std::vector<Complex>& ends, const Complex& centre) {
  if (ends.empty()) return {};
  const reference::Real first = abs(ends.front() - centre);
  const reference::Real last = abs(ends.back() - centre);
  const auto& [less, more] = std::minmax(first, last);
  constexpr double contrast = 1024;
  return more * contrast > abs(centre) && less * contrast * contrast < more ? less : more;
}

std::vector<Complex> ends_of(Neighbourhood& around, std::size_t function, std::size_t argument,
                             std::complex<double> direction = 1) {
  std::vector<Complex> ends;
  for (const double side : {1.0, -1.0}) {
    const reference::Value& end = around.truth(function, around.moved(argument, side * direction));
    if (end.is_settled()) ends.push_back(end.value);
  }
  return ends;
}

/// An elliptic function takes every value in a cell of its lattice. If the phase is uncertain along
/// one axis only, the value's size is compared with the function's along it, to a factor of 2.
bool is_within_phase_reach(const ValueToGrade& given, const Complex& value) {
  std::vector<PhaseReach> wide;
  for (const regions::Axis axis : {regions::Axis::real, regions::Axis::imaginary}) {
    std::optional<PhaseReach> reach = phase_reach(given.around, axis);
    if (reach && reach->units() > 0.5) wide.push_back(*std::move(reach));
  }
  if (wide.size() != 1) return wide.size() == 2;
  RangeSearch sizes{abs(value), abs(value) / 2.0, given.around.type()};
  const PhaseReach& reach = wide.front();
  return std::any_of(reach.settings.begin(), reach.settings.end(), [&](const auto& setting) {
    const auto size_at = [&](double t) -> std::optional<reference::Real> {
      const auto& truth = given.around.truth(given.function, along_phase(reach, setting, false, t));
      if (truth.value.is_nan()) return std::nullopt;
      return abs(truth.value);
    };
    return sizes.meets_along(size_at, 16);
  });
}

/// Whether the value is close to the truth at the end of a step, which may lie beyond a cut.
bool is_beside_an_end(const ValueToGrade& given, const Complex& value,
                      const reference::Real& allowed) {
  for (const std::size_t argument : given.around.movable()) {
    const bool is_complex = argument == 0 || !given.around.input().arguments[argument].is_real();
    const std::complex<double> direction = is_complex ? std::complex{0.6, 0.8} : 1;
    for (const Complex& end : ends_of(given.around, given.function, argument, direction)) {
      if (abs(value - end) <= allowed) return true;
    }
  }
  return false;
}

/// Around a pole, the function takes every value that is larger than those at the ends of a step.
bool is_near_the_pole(const ValueToGrade& given) {
  if (given.truth.value.is_nan()) return false;
  for (const std::size_t argument : given.around.movable()) {
    for (const Complex& end : ends_of(given.around, given.function, argument)) {
      if (abs(given.value) >= abs(end) / static_cast<double>(given.around.movable().size()))
        return true;
    }
  }
  return false;
}

}  // namespace

reference::Real spread_of(Neighbourhood& around, std::size_t function, const Complex& centre) {
  reference::Real spread;
  for (const std::size_t argument : around.movable()) {
    spread += change_over(ends_of(around, function, argument), centre);
  }
  return spread;
}

double instability_of_complex(const ValueToGrade& to_grade) {
  using reference::Real;
  if (!to_grade.truth.is_settled()) return is_near_the_pole(to_grade) ? 1 : INFINITY;
  Neighbourhood& around = to_grade.around;
  const NumberType& type = around.type();
  const Complex& centre = to_grade.truth.value;
  // The direction of an overflow is lost in the least change of the input.
  if (!to_grade.value.is_finite() && type.nearest(abs(centre)).is_inf()) return 1;
  const Complex value{type.finite_stand_in(to_grade.value.re),
                      type.finite_stand_in(to_grade.value.im)};
  const Real error = abs(value - centre);
  Real allowed = type.ulps(stable_ulps, centre) + to_grade.slack;
  Real allowed_in_reciprocal;
  for (const std::size_t argument : around.movable()) {
    std::vector<Complex> ends = ends_of(around, to_grade.function, argument);
    if (ends.empty()) continue;
    // log |f| is harmonic, so it exceeds its mean around a point only with a pole nearby, and falls
    // short of it only with a zero (Jensen's formula).
    const Real contrast = abs(centre) / abs(ends.front()) * (abs(centre) / abs(ends.back()));
    if (contrast < 4.0) allowed += change_over(ends, centre);
    if (error <= allowed) return std::fmin(1, (error / allowed).to_double());
    if (!(contrast > 0.25) || value.is_zero()) continue;
    for (Complex& end : ends) end = 1.0 / end;
    allowed_in_reciprocal += change_over(ends, 1.0 / centre);
    if (abs(1.0 / value - 1.0 / centre) <= allowed_in_reciprocal) return 1;
  }
  if (is_beside_an_end(to_grade, value, allowed) || is_within_phase_reach(to_grade, value)) {
    return 1;
  }
  return std::clamp((error / allowed).to_double(), 1 + 0x1p-20, DBL_MAX);
}

}  // namespace ellcheck
