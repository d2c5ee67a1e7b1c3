#include "checks/judge/branches.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <complex>
#include <numbers>

#include "checks/catalogue/truth.hpp"

namespace ellcheck {
namespace {

bool is_other_branch(const char* id, const Point& point, std::complex<double> result) {
  const Function& function = function_with_id(id);
  return other_branch(function, exact_arguments(function, point), {result, 53},
                      truth_at(function, point))
      .has_value();
}

double true_value(const char* id, const Point& point) {
  return rounded_truth(function_with_id(id), point).real();
}

TEST(Branches, OfAnInverseAreItsOtherPreimages) {
  const Point point{{0.3, 0.7}};
  const double u = true_value("arcsn", point);
  const double k = true_value("K", {{0.7}});
  EXPECT_TRUE(is_other_branch("arcsn", point, 2 * k - u));
  EXPECT_TRUE(is_other_branch("arcsn", point, u - 4 * k));
  for (const double wrong : {u, -u, u + 2 * k, u + 1, u + 4e6 * k}) {
    EXPECT_FALSE(is_other_branch("arcsn", point, wrong)) << wrong;
  }
  EXPECT_TRUE(is_other_branch("arccn", point, -true_value("arccn", point)));
  EXPECT_TRUE(is_other_branch("wpinv", {{3, 5, 1}}, -true_value("wpinv", {{3, 5, 1}})));
}

TEST(Branches, OfAPrincipalValueDifferByHalfTheResidue) {
  // RC(x, y) is the integral of 1 / (2 sqrt(t + x) (t + y)), with a pole at t = -y.
  const Point point{{1, -3}};
  const double principal = true_value("RC", point);
  const double half_residue = std::numbers::pi / (2 * std::sqrt(1.0 + 3));
  EXPECT_TRUE(is_other_branch("RC", point, {principal, half_residue}));
  EXPECT_TRUE(is_other_branch("RC", point, {principal, -half_residue}));
  EXPECT_FALSE(is_other_branch("RC", point, {principal, 1}));
  EXPECT_FALSE(is_other_branch("RC", {{1, 3}}, {true_value("RC", {{1, 3}}), 1}));
  // For the complete Pi it is pi/2 sqrt(n / ((n - 1) (n - m))).
  EXPECT_TRUE(is_other_branch(
      "Pi", {{3, 0.41}},
      {true_value("Pi", {{3, 0.41}}), -std::numbers::pi / 2 * std::sqrt(3 / (2 * 2.59))}));
}

}  // namespace
}  // namespace ellcheck
