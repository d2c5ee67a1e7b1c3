#include "checks/lattices/conventions/label_errors.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "checks/catalogue/truth.hpp"
#include "checks/judge/error.hpp"
#include "checks/judge/grading/neighbourhood.hpp"

namespace ellcheck::conventions {

double LabelErrors::of(const Function& label, const Reply& reply) {
  if (!has_value(reply)) return INFINITY;
  const Expected expected = expected_label(*truth_, label, reading_);
  const reference::Complex value = reply.exact();
  // The complex plane has one infinity, whatever its parts are.
  if (!expected.value.is_settled()) return value.is_finite() ? INFINITY : 0;
  const double error = in_ulps(value, expected);
  if (error <= 0.5 || std::isinf(error) || !(gated_ || is_close(value, expected))) return error;
  return std::max(0.5, error / (1 + movement(label, expected) / stable_ulps));
}

double LabelErrors::in_ulps(const reference::Complex& value, const Expected& expected) const {
  const long exponent = point_->type.ulp_exponent(expected.scale);
  const reference::Real distance = ldexp(abs(value - expected.value.value), -exponent);
  return distance.is_inf() ? INFINITY : kept_digits(distance.to_double());
}

double LabelErrors::movement(const Function& label, const Expected& expected) {
  if (!neighbours_) find_neighbours();
  double farthest = 0;
  for (const auto& [truth, same_case] : *neighbours_) {
    const reference::Value moved = expected_label(truth, label, reading_).value;
    if (moved.is_settled() && (same_case || is_close(moved.value, expected))) {
      farthest = std::max(farthest, in_ulps(moved.value, expected));
    }
  }
  return farthest;
}

void LabelErrors::find_neighbours() {
  const NumberType type = point_->type;
  const auto moved = [type](double x, double ulps) -> reference::ExactReal {
    const reference::Real exact{x, 53};
    if (x == 0) return exact;
    return reference::ExactReal{exact} + type.ulps(ulps, exact);
  };
  const double g2 = point_->arguments[0];
  const double g3 = point_->arguments[1];
  const std::string own_case = reference::Lattice{g2, g3}.case_name();
  neighbours_.emplace();
  for (const double first : {-stable_ulps, stable_ulps}) {
    for (const double second : {-stable_ulps, stable_ulps}) {
      const reference::Lattice lattice{moved(g2, first), moved(g3, second)};
      if (auto truth = reading_.convention->labelling(lattice, truth_bits_for(type))) {
        neighbours_->push_back({std::move(*truth), lattice.case_name() == own_case});
      }
    }
  }
}

}  // namespace ellcheck::conventions
