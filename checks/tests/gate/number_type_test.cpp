#include <gmock/gmock.h>

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <cstdlib>
#include <reference/lattice.hpp>
#include <string>
#include <vector>

#include "checks/catalogue/known_types.hpp"
#include "checks/catalogue/regions/sampler.hpp"
#include "checks/catalogue/truth.hpp"
#include "checks/judge/error.hpp"
#include "checks/support/errors.hpp"

namespace ellcheck {
namespace {

/// Numbers all over the range of floats, and a little beyond its lower end.
std::vector<double> numbers_across_floats() {
  Random random{1, "floats"};
  std::vector<double> numbers{0, 1, FLT_MIN, FLT_TRUE_MIN, 1 + 0x1p-24, 1 + 0x3p-24};
  while (numbers.size() < 2000)
    numbers.push_back(random.either_sign(random.log_uniform(1e-47, 1e38)));
  return numbers;
}

std::vector<Point> float_points(std::string_view function, std::string_view region_name) {
  std::vector<Point> points;
  for (const regions::Group& group : regions::groups()) {
    if (group.function_ids.front() != function || group.complex) continue;
    for (const regions::Region& region : group.regions) {
      if (region.name != region_name) continue;
      regions::Sampler sampler{group, region, ParameterForm::m, 1, float_type};
      while (points.size() < 400) points.push_back(sampler.next().value());
    }
  }
  EXPECT_FALSE(points.empty()) << region_name;
  return points;
}

TEST(NumberTypes, RoundAndStepAsTheHardwareDoes) {
  for (const double x : numbers_across_floats()) {
    const auto single = static_cast<float>(x);
    EXPECT_EQ(nearest_input(x, float_type), single) << x;
    EXPECT_EQ(step_in(float_type, x, 1), std::nextafter(single, INFINITY)) << x;
    EXPECT_EQ(step_in(float_type, x, -1), std::nextafter(single, -INFINITY)) << x;
  }
  EXPECT_EQ(nearest_input(1e300, float_type), FLT_MAX);
}

TEST(NumberTypes, AnInputReadsBackExactlyInTheWiderType) {
  for (const double x : numbers_across_floats()) {
    EXPECT_EQ(std::strtold(input_text(x, long_double_type).c_str(), nullptr), x);
    EXPECT_TRUE(read_in_type(input_text(x, type_named("200")), type_named("200")) == x) << x;
  }
}

TEST(NumberTypes, HaveNames) {
  for (const char* name : {"float", "double", "long-double", "24", "53", "200"}) {
    EXPECT_EQ(name_of(type_named(name)), name);
  }
  for (const char* name : {"", "half", "15", "1001", "-64", "64 "}) {
    EXPECT_THROW(static_cast<void>(type_named(name)), InputError) << name;
  }
}

TEST(NumberTypes, DefineTheUlpAndTheOverflow) {
  // K(0) = pi/2, whose ulp is 2^(1 - bits).
  const Function& k = function_with_id("K");
  for (const char* name : {"float", "long-double", "float128", "1000"}) {
    const Point point{.type = type_named(name)};
    const reference::Real value =
        reference::Real::pi(2000) / 2.0 + ldexp(reference::Real{3, 53}, 1 - point.type.precision);
    const Reply reply = Reply::of(value, point.type);
    EXPECT_NEAR(measure_reply(k, point, reply, truth_at(k, point)).error, 3, 0.5) << name;
  }
  // nc(100, 1) = cosh(100) = 1.3e43
  const Function& nc = function_with_id("nc");
  const Point beyond_floats{.arguments = {100, 1}, .type = float_type};
  const reference::Value truth = truth_at(nc, beyond_floats);
  EXPECT_EQ(measure_reply(nc, beyond_floats, {INFINITY}, truth).error, 0);
  EXPECT_EQ(measure_reply(nc, {{100, 1}}, {INFINITY}, truth).error, INFINITY);
}

TEST(FloatRegions, HoldOnlyFloats) {
  for (const regions::Group& group : regions::groups()) {
    for (const regions::Region& region : group.regions) {
      regions::Sampler sampler{group, region, region.form.value_or(ParameterForm::m), 1,
                               float_type};
      const Point point = sampler.next().value();
      for (std::size_t i = 0; i < point.arguments.size(); ++i) {
        for (const double x : {point.at(i).real(), point.at(i).imag()}) {
          EXPECT_TRUE(std::isnan(x) || static_cast<float>(x) == x) << region.name << ' ' << x;
        }
      }
    }
  }
}

TEST(FloatRegions, ReachTheTypesOwnHardPlaces) {
  const auto any = [](const std::vector<Point>& points, std::size_t argument, auto test) {
    return std::any_of(points.begin(), points.end(),
                       [&](const Point& point) { return test(point.arguments.at(argument)); });
  };
  const std::vector<Point> near_one = float_points("K", "m-near-1");
  EXPECT_TRUE(any(near_one, 0, [](double m) { return m == std::nextafter(1.0F, 0.0F); }));
  EXPECT_FALSE(any(near_one, 0, [](double m) { return m >= 1; }));
  const std::vector<Point> small = float_points("sn", "small-u");
  EXPECT_TRUE(any(small, 0, [](double u) { return std::fabs(u) < FLT_MIN; }));
  EXPECT_FALSE(any(small, 0, [](double u) { return u == 0; }));
  for (const Point& point : float_points("sn", "quarter-period")) {
    // cn has a slope of at most 1 at its zeros, and u is at most three floats from one.
    EXPECT_LT(std::abs(rounded_truth(function_with_id("cn"), point)),
              3 * FLT_EPSILON * std::fabs(point.arguments[0]));
  }
  for (const Point& point : float_points("wp", "(+,0)")) {
    EXPECT_EQ(reference::Lattice(point.arguments[1], point.arguments[2]).case_name(), "(+,0)");
  }
}

}  // namespace
}  // namespace ellcheck
