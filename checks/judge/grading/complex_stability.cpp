#include <algorithm>
#include <cfloat>
#include <cmath>
#include <map>

#include "checks/judge/grading/preimage_search.hpp"
#include "checks/judge/grading/stability.hpp"
#include "checks/support/random.hpp"

namespace ellcheck {

namespace {

using reference::Complex;
using reference::Real;

/// The greater of the changes at the two ends of a step, unless that one is a jump across a cut.
reference::Real change_over(const std::vector<Complex>& ends, const Complex& centre) {
  if (ends.empty()) return {};
  const reference::Real first = abs(ends.front() - centre);
  const reference::Real last = abs(ends.back() - centre);
  const auto& [less, more] = std::minmax(first, last);
  constexpr double contrast = 1024;
  return more * contrast > abs(centre) && less * contrast * contrast < more ? less : more;
}

std::vector<Complex> ends_of(Neighbourhood& around, std::size_t function, std::size_t argument) {
  std::vector<Complex> ends;
  for (const double side : {1.0, -1.0}) {
    const reference::Value& end = around.truth(function, around.moved(argument, side));
    if (end.is_settled()) ends.push_back(end.value);
  }
  return ends;
}

/// No search ends at 0 or at infinity itself. Coming 2^64 times nearer shows the zero or the pole.
Complex target_for(const ValueToGrade& given) {
  constexpr long far = 64;
  const NumberType& type = given.around.type();
  const Complex& centre = given.truth.value;
  const auto scaled = [&](long bits) {
    return Complex{ldexp(centre.re, bits), ldexp(centre.im, bits)};
  };
  if (given.value.is_zero()) return scaled(-far);
  if (given.value.is_finite()) return given.value;
  const Real overflow = type.finite_stand_in(Real{INFINITY, DBL_MANT_DIG});
  if (!given.truth.is_settled() || centre.is_zero()) return overflow;
  return ldexp(abs(centre), far) < overflow ? scaled(far) : centre / abs(centre) * overflow;
}

/// Inputs that may lie across a cut, or in another part of a period.
std::vector<Neighbourhood::Arguments> other_starts(const Neighbourhood& around, bool is_straight) {
  std::vector<Neighbourhood::Arguments> starts;
  for (const std::size_t argument : around.movable()) {
    const std::complex<double> end =
        around.moves_in_norm(argument) ? std::complex{0.594, 0.792} : 0.99;
    for (const double side : {1, -1}) starts.push_back(around.moved(argument, side * end));
  }
  Random random{0, "nearby inputs"};
  constexpr int scattered = 48;
  for (int i = 0; i < scattered && !is_straight; ++i) {
    Neighbourhood::Arguments& start = starts.emplace_back(around.input().arguments);
    for (const std::size_t argument : around.movable()) {
      // Beside a singular lattice, most of the change comes from a small part of the step.
      const double reach = i % 4 == 3 ? random.log_uniform(1e-6, 1) : 1;
      const std::complex<double> share{random.uniform(-reach, reach),
                                       random.uniform(-reach, reach)};
      start[argument] = around.moved(
          argument, around.moves_in_norm(argument) ? share * 0.7 : share.real())[argument];
    }
  }
  return starts;
}

/// Starts from the given input, and then from those others whose values are nearest the target.
bool finds_nearby_input(PreimageSearch& search, const Neighbourhood& around) {
  if (search.reaches_from(around.input().arguments)) return true;
  const bool is_straight = search.is_straight();
  std::multimap<double, Neighbourhood::Arguments> nearest_first;
  for (Neighbourhood::Arguments& start : other_starts(around, is_straight)) {
    nearest_first.emplace(search.distance_at(start), std::move(start));
  }
  // Where the function is nearly straight, only a jump across a cut can bring the target nearer.
  const double to_beat = is_straight ? search.least_distance() / 2 : INFINITY;
  int tries = 12;
  for (const auto& [distance, start] : nearest_first) {
    if (!(distance < to_beat) || tries-- == 0) break;
    if (search.reaches_from(start)) return true;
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
  const NumberType& type = to_grade.around.type();
  const Complex& centre = to_grade.truth.value;
  if (centre.is_nan()) return INFINITY;
  const bool has_truth = to_grade.truth.is_settled();
  // The direction of an overflow is lost in the least change of the input.
  if (has_truth && !to_grade.value.is_finite() && type.nearest(abs(centre)).is_inf()) return 1;

  const Complex target = target_for(to_grade);
  PreimageSearch search{to_grade.around, to_grade.function, target};
  const bool found =
      target.is_finite() && !target.is_zero() && finds_nearby_input(search, to_grade.around);
  if (!has_truth) return found ? 1 : INFINITY;
  const Real allowed = type.ulps(stable_ulps, centre) + abs(centre) * std::fmin(search.reach(), 1);
  const Complex value{type.finite_stand_in(to_grade.value.re),
                      type.finite_stand_in(to_grade.value.im)};
  const double share = (abs(value - centre) / allowed).to_double();
  return found ? std::fmin(1, share) : std::clamp(share, 1 + 0x1p-20, DBL_MAX);
}

}  // namespace ellcheck
