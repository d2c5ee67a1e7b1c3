#include <gtest/gtest.h>

#include <cfloat>
#include <cmath>
#include <numbers>

#include "checks/catalogue/regions/sampler.hpp"
#include "checks/judge/grading/grader.hpp"
#include "checks/support/random.hpp"

namespace ellcheck {
namespace {

Observation observe_reply(const Function& function, const Point& point, const Reply& reply) {
  return Grader{{&function}, point}.observe(function, reply, truth_at(function, point));
}

std::string_view grade_at(std::string_view id, const Point& point, std::complex<double> value) {
  return name_of(observe_reply(function_with_id(id), point, {value}).counted_grade().value());
}

double true_value(std::string_view id, const Point& point) {
  return rounded_truth(function_with_id(id), point).real();
}

TEST(Grading, GivesTheBestGradeThatAValueEarns) {
  // wp(3) = 1/9 in the case (0,0), which lies 4/9 ulp above a double. Its condition number is 2,
  // and 16 ulps of 3 change it by 2 * 16 * 2^-51 / 27, which is 37.9 ulps.
  const Point point{{3}};
  EXPECT_EQ(grade_at("wp", point, 1.0 / 9), "rounded");
  EXPECT_EQ(grade_at("wp", point, step(1.0 / 9, 1)), "faithful");
  EXPECT_EQ(grade_at("wp", point, step(1.0 / 9, -1)), "stable");
  EXPECT_EQ(grade_at("wp", point, step(1.0 / 9, 54)), "stable");
  EXPECT_EQ(grade_at("wp", point, step(1.0 / 9, 55)), "unstable");
  EXPECT_EQ(grade_at("wp", point, 0.1112), "unstable");
  EXPECT_EQ(grade_at("wp", point, 0.1113), "wrong");
  EXPECT_EQ(grade_at("wp", point, NAN), "wrong");
  EXPECT_EQ(grade_at("wp", point, INFINITY), "wrong");
  EXPECT_NEAR(allowed_error(function_with_id("wp"), point).value(), 16 + 1024.0 / 27, 0.01);
}

TEST(Grading, HalfAnUlpBelowAPowerOfTwoIsNotRounded) {
  EXPECT_EQ(grade_at("cn", {{0, 0.5}}, 1 - 0x1p-53), "faithful");
}

TEST(Grading, TheTruthIsRefinedUntilItDecidesATie) {
  // nome(m) = m/16 + m^2/32 + ... (DLMF 19.5.5) lies just above half of the least double here.
  const Point beside_a_tie{{8 * DBL_TRUE_MIN}};
  EXPECT_EQ(grade_at("nome", beside_a_tie, DBL_TRUE_MIN), "rounded");
  EXPECT_EQ(grade_at("nome", beside_a_tie, 0), "faithful");
  // sin u falls short of u by u^3/6, so the double above u is just over an ulp away.
  EXPECT_EQ(grade_at("sn", {{3e-30, 0}}, step(3e-30, -1)), "faithful");
  EXPECT_EQ(grade_at("sn", {{3e-30, 0}}, step(3e-30, 1)), "stable");
}

TEST(Grading, AComplexValueIsStableOnlyWhereANearbyInputGivesIt) {
  // So near m = 1, the parameter moves sn(u) far, but only along one curve.
  const Function& sn = function_with_id("sn");
  const Point point{{400, 1 - 1e-13}, 0.5};
  const std::complex<double> centre = rounded_truth(sn, point);
  const std::complex<double> moved = rounded_truth(sn, {{400, step(1 - 1e-13, 5)}, 0.5});
  EXPECT_EQ(grade_at("sn", point, moved), "stable");
  EXPECT_NE(grade_at("sn", point, centre + (moved - centre) * std::complex{0.0, 1.0}), "stable");
}

TEST(Grading, AComplexValueIsRoundedOnlyInEachPart) {
  const Point point{{3}, 0x1p-30};  // sigma(z) = z in the case (0,0)
  EXPECT_EQ(grade_at("sigma", point, {3, 0x1p-30}), "rounded");
  EXPECT_EQ(grade_at("sigma", point, {3, step(0x1p-30, 1)}), "faithful");
  EXPECT_EQ(grade_at("sigma", point, {step(3, 3), 0x1p-30}), "stable");
  EXPECT_EQ(grade_at("sigma", point, {3, 0x1p-29}), "unstable");
}

TEST(Grading, AZeroOrAPoleIsNoFault) {
  const Point at_pi{{std::numbers::pi, 0}};  // sn is sin
  EXPECT_EQ(grade_at("sn", at_pi, 0), "stable");
  EXPECT_EQ(grade_at("sn", at_pi, -6e-15), "stable");
  EXPECT_EQ(grade_at("sn", at_pi, -8e-15), "wrong");
  EXPECT_EQ(grade_at("ns", at_pi, -INFINITY), "stable");
  EXPECT_EQ(grade_at("ns", at_pi, -1e15), "stable");
  EXPECT_EQ(grade_at("ns", at_pi, 2), "wrong");  // between the values at the two ends
}

TEST(Grading, TheTrueRangeDecidesWhereFirstOrderCannot) {
  for (const double u : {1e15, 1e18, 1e300}) {
    SCOPED_TRACE(u);
    EXPECT_EQ(grade_at("cn", {{u, 0.5}}, 1e9), "wrong");
    EXPECT_EQ(grade_at("cn", {{u, 0.5}}, 1.01), "wrong");
    EXPECT_EQ(grade_at("dn", {{u, 0.5}}, 0.7), "wrong");  // its least value is sqrt(1/2)
    EXPECT_EQ(grade_at("ns", {{u, 0.5}}, 0.5), "wrong");
    EXPECT_EQ(grade_at("dn", {{u, 0.5}}, 0.8), "stable");
  }
  EXPECT_EQ(grade_at("cn", {{1e300, 0.5}}, -1), "stable");
  // At a maximum the condition number is 0, and both ends of the step lie below.
  EXPECT_EQ(grade_at("sn", {{1e9 * std::numbers::pi + std::numbers::pi / 2, 0}}, 1 + 1e-12),
            "unstable");
}

TEST(Grading, AParameterMayMoveUnlessItIsZeroOrOne) {
  EXPECT_EQ(grade_at("sn", {{40, 1 - 0x1p-52}}, 1), "stable");  // tanh 40
  EXPECT_EQ(grade_at("cn", {{40, 1}}, 1.01 / std::cosh(40)), "wrong");
  EXPECT_EQ(grade_at("cn", {{40, -1}, {}, ParameterForm::k}, 1.01 / std::cosh(40)), "wrong");
  EXPECT_EQ(grade_at("K", {{1}}, DBL_MAX), "wrong");
  EXPECT_EQ(grade_at("wp", {{1e-200}}, DBL_MAX), "wrong");
  EXPECT_EQ(grade_at("K", {{1 - 0x1p-53}}, INFINITY), "stable");
  EXPECT_EQ(grade_at("K", {{1 - 0x1p-53}}, NAN), "wrong");
}

TEST(Grading, TheEdgeOfADomainIsWithinReach) {
  const double quarter_period = true_value("K", {{0.5}});
  EXPECT_EQ(grade_at("arcsn", {{1 + 0x1p-52, 0.5}}, quarter_period), "stable");
  EXPECT_EQ(grade_at("arcsn", {{1 + 1e-12, 0.5}}, quarter_period), "wrong");
  EXPECT_EQ(grade_at("arcsn", {{1 - 0x1p-52, 0.5}}, quarter_period + 1e-6), "unstable");
}

/// The definition as a property: the truth at a nearby input is sound, in every region.
TEST(Grading, TheTruthAtANeighbouringInputIsSound) {
  Random random{1, "neighbours"};
  constexpr int points_a_region = 8;
  std::size_t inexact = 0;
  for (const regions::Group& group : regions::groups()) {
    const Functions functions = group.functions();
    for (const regions::Region& region : group.regions) {
      const ParameterForm form = region.form.value_or(ParameterForm::m);
      regions::Sampler sampler{group, region, form, 1};
      for (int i = 0; i < points_a_region; ++i) {
        const Function& function = *functions[random.integer(0, std::ssize(functions) - 1)];
        const std::optional<Point> point = sampler.next();
        if (!point) continue;
        Point near = *point;
        for (double& x : near.arguments) {
          if (x != 0 && std::fabs(x) != 1 && std::isfinite(x)) x = step(x, random.integer(-4, 4));
        }
        if (near.imaginary.value_or(0) != 0 && std::isfinite(*near.imaginary))
          near.imaginary = step(*near.imaginary, random.integer(-4, 4));
        const reference::Value there = truth_at(function, near);
        if (!there.is_settled() || (!point->is_complex() && !there.value.is_real())) continue;
        const Observation seen = observe_reply(function, *point, {there.value.to_double()});
        if (!seen.counts()) continue;
        inexact += seen.grade == Grade::stable ? 1 : 0;
        EXPECT_LE(seen.counted_grade(), Grade::stable)
            << function.id << ' ' << describe(function, *point) << " in " << region.name
            << ": the value at " << describe(function, near) << " has " << seen.instability;
      }
    }
  }
  EXPECT_GT(inexact, 300U);
}

}  // namespace
}  // namespace ellcheck
