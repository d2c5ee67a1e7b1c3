#include "checks/run/figures/figures.hpp"

#include <algorithm>
#include <cmath>

#include <gmock/gmock.h>

#include "checks/candidates/implementations/make_candidate.hpp"
#include "checks/run/figures/error_plots.hpp"
#include "checks/run/figures/gallery.hpp"

namespace ellcheck::figures {
namespace {

const Figure& with_id(const std::vector<Figure>& figures, const std::string& id) {
  return figures.at(
      std::find_if(figures.begin(), figures.end(), [&](const Figure& f) { return f.id == id; }) -
      figures.begin());
}

TEST(Figures, TheGateDrawsNone) {
  EXPECT_TRUE(figure_jobs({.candidates = {make_candidate("lib")}}).empty());
}

TEST(Figures, BoostsWrongDnStandsOutAtTheQuarterPeriod) {
  const Figure figure = error_against_argument(function_with_id("dn"),
                                               {make_candidate("lib"), make_candidate("boost")})
                            .at(0);
  EXPECT_THAT(figure.series.at(0).y,
              ::testing::AllOf(::testing::SizeIs(321), ::testing::Each(::testing::Le(1))));
  const Series& boost = figure.series.at(1);
  const auto worst = std::max_element(boost.y.begin(), boost.y.end());
  EXPECT_GT(*worst, 1e10);
  EXPECT_THAT(boost.x.at(worst - boost.y.begin()), ::testing::AnyOf(1.0, 3.0));
}

TEST(Figures, PhasePortraitsKeepTheirEnergy) {
  const std::vector<Figure> gallery = motion_gallery();
  const auto expect_level_curves = [&](const char* id, double separatrix, auto potential) {
    for (const Series& orbit : with_id(gallery, id).series) {
      const auto energy = [&](std::size_t i) {
        return orbit.y.at(i) * orbit.y.at(i) / 2 + potential(orbit.x.at(i));
      };
      const double level = orbit.style == SeriesStyle::dashed ? separatrix : energy(0);
      for (std::size_t i = 0; i < orbit.x.size(); ++i) ASSERT_NEAR(energy(i), level, 1e-8) << id;
    }
  };
  expect_level_curves("pendulum-portrait", 1, [](double theta) { return -std::cos(theta); });
  expect_level_curves("quartic-portrait", 0, [](double x) { return x * x * (x * x / 16 - 0.5); });
  expect_level_curves("cubic-portrait", 2.0 / 3, [](double x) { return x - x * x * x / 3; });
}

TEST(Figures, OnlyTheTopThatLoopsEverRetreats) {
  const std::vector<Figure> gallery = motion_gallery();
  const auto retreats = [&](const char* id) {
    const Series& tip = with_id(gallery, id).series.back();
    for (std::size_t i = 1; i < tip.x.size(); ++i) {
      if (tip.x[i - 1] * tip.y[i] < tip.y[i - 1] * tip.x[i]) return true;
    }
    return false;
  };
  EXPECT_FALSE(retreats("heavy-top-waves"));
  EXPECT_FALSE(retreats("heavy-top-cusps"));
  EXPECT_TRUE(retreats("heavy-top-loops"));
}

TEST(Figures, TheRootsSumToZero) {
  const std::vector<Series> roots = with_id(function_gallery(), "roots").series;
  for (std::size_t i = 0; i < roots.at(0).y.size(); ++i)
    ASSERT_NEAR(roots[0].y[i] + roots[1].y[i] + roots[2].y[i], 0, 1e-15);
}

}  // namespace
}  // namespace ellcheck::figures
