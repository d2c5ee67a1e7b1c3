#include "checks/candidates/implementations/boost_candidate.hpp"

#include <gmock/gmock.h>

#include <cmath>

#include "checks/catalogue/regions/sampler.hpp"

namespace ellcheck {
namespace {

using testing::HasSubstr;

Reply boost_at(std::string_view id, const Point& point) {
  return make_boost_candidate()->evaluate({&function_with_id(id)}, {&point, 1}).at(0).at(0);
}

TEST(BoostCandidate, OffersTheModulusAndLabelsWhatIsDerived) {
  const CandidatePtr candidate = make_boost_candidate();
  const Offer own = candidate->offer(function_with_id("sn"));
  EXPECT_EQ(own.forms, std::vector{ParameterForm::k});
  EXPECT_FALSE(own.complex);
  EXPECT_EQ(own.note, "");
  EXPECT_THAT(candidate->offer(function_with_id("wp")).note, HasSubstr("derived"));
  EXPECT_FALSE(candidate->offer(function_with_id("sigma")).offered);
}

TEST(BoostCandidate, TurnsExceptionsIntoRefusals) {
  EXPECT_THAT(boost_at("K", {.arguments = {2}, .form = ParameterForm::k}).refusal,
              HasSubstr("|k| <= 1"));
  EXPECT_THAT(boost_at("K", {.arguments = {0.5}}).refusal, HasSubstr("modulus k only"));
  EXPECT_EQ(boost_at("K", {.arguments = {0}, .form = ParameterForm::k}).value, std::acos(0.0));
}

TEST(BoostCandidate, TakesAnImaginaryTau) {
  const Function& theta3 = function_with_id("theta3-tau");
  const Offer offer = make_boost_candidate()->offer(theta3);
  if (!offer.offered) GTEST_SKIP() << "Boost has the theta functions from 1.75";
  Point point;
  point.set(0, 0);
  point.set(1, {0, 1});
  EXPECT_TRUE(offer.claims(theta3, point));
  const double expected = std::pow(std::acos(-1.0), 0.25) / std::tgamma(0.75);  // at tau = i
  EXPECT_NEAR(boost_at(theta3.id, point).value.real(), expected, 1e-15);
  point.set(1, {0.5, 1});
  EXPECT_FALSE(offer.claims(theta3, point));
}

TEST(BoostCandidate, ComesBackFromEveryRegion) {
  const CandidatePtr candidate = make_boost_candidate();
  for (const regions::Group& group : regions::groups()) {
    Functions functions = group.functions();
    const ParameterForm form =
        functions[0]->takes_parameter() ? ParameterForm::k : ParameterForm::m;
    for (const regions::Region& region : group.regions) {
      if (region.form.value_or(form) != form) continue;
      regions::Sampler sampler{group, region, form, 1};
      std::vector<Point> points;
      for (auto left = point_count(group, region, 0); left-- > 0;) {
        if (const auto point = sampler.next()) points.push_back(*point);
      }
      EXPECT_EQ(candidate->evaluate(functions, points).back().size(), points.size());
    }
  }
}

}  // namespace
}  // namespace ellcheck
