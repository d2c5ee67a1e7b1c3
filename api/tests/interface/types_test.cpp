#include <unistd.h>

#include <cmath>
#include <complex>
#include <filesystem>
#include <limits>
#include <numbers>
#include <stdexcept>
#include <string>
#include <utility>

#include <ellcheck/gtest.hpp>
#include <elliptic/elliptic.hpp>

namespace ellcheck {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

double double_k(double m) { return elliptic::complete_k(elliptic::Parameter{m}); }

float rounded_k(float m) { return static_cast<float>(double_k(m)); }

/// K = pi / (2 agm(1, sqrt(1 - m))), DLMF 19.8.5.
long double long_k(long double m) {
  long double a = 1;
  long double b = std::sqrt(1 - m);
  if (b == 0) return INFINITY;
  for (int step = 0; step < 12; ++step) b = std::sqrt(b * std::exchange(a, (a + b) / 2));
  return std::numbers::pi_v<long double> / (2 * a);
}

GateResult gate_at(const char* level, const Implementation& mine) {
  return Assessment{mine, {.level = level}}.gate();
}

TEST(OtherTypes, CodeIsJudgedInTheTypeThatItReturns) {
  Implementation in_float{"mine"};
  EXPECT_TRUE(gate_at("quick", in_float.add("K(m)", rounded_k).require("rounded")).passed);

  Implementation widened{"mine"};
  widened.add("K(m)", [](double m) -> double { return static_cast<float>(double_k(m)); });
  const GateResult gate = gate_at("quick", widened);
  EXPECT_FALSE(gate.passed);
  EXPECT_THAT(gate.text, HasSubstr("--type float"));
}

TEST(OtherTypes, ALongDoubleNeedsMoreThanADoublesDigits) {
  const auto passes = [](auto code) {
    Implementation mine{"mine"};
    mine.add("K(m)", code).budget("K", 8, "a few roundings").domain("K", "m", 0, 1);
    return gate_at("quick", mine).passed;
  };
  EXPECT_TRUE(passes(long_k));
  EXPECT_FALSE(passes([](long double m) -> long double { return static_cast<double>(long_k(m)); }));
}

TEST(OtherTypes, AnImplementationHasOneType) {
  Implementation mine{"mine"};
  EXPECT_NO_THROW(mine.require("rounded").add("K(m)", rounded_k));
  EXPECT_THROW(mine.add("E(m)", double_k), std::runtime_error);
}

TEST(OtherTypes, ABaselineKeepsItsType) {
  const std::filesystem::path file =
      std::filesystem::path{::testing::TempDir()} / ("float-baseline-" + std::to_string(getpid()));
  Implementation in_float{"mine"};
  const Assessment floats{in_float.add("K(m)", rounded_k), {.level = "quick"}};
  floats.update_baseline(file);
  EXPECT_TRUE(floats.gate(file).passed);
  Implementation in_double{"mine"};
  const Assessment doubles{in_double.add("K(m)", double_k), {.level = "quick"}};
  EXPECT_THAT([&] { return doubles.gate(file); },
              ::testing::ThrowsMessage<std::runtime_error>(HasSubstr("for the type float")));
  std::filesystem::remove(file);
}

TEST(OtherTypes, TheMatcherUsesTheValuesOwnUlps) {
  EXPECT_THAT(rounded_k(0.1F), WithinUlps(0.5, "K", {{"m", 0.1}}));
  EXPECT_THAT(double{rounded_k(0.5F)}, Not(WithinUlps(1e6, "K", {{"m", 0.5}})));
  EXPECT_THAT(rounded_k(0.1F), HasGrade("rounded", "K", {{"m", 0.1}}));
  EXPECT_EQ(grade_of(NAN, "K", {{"m", 2}}), "declined");
  EXPECT_THAT(std::nextafter(rounded_k(0.5F), 9.0F), Not(WithinUlps(0.5, "K", {{"m", 0.5}})));
  EXPECT_THAT(std::numbers::pi_v<long double> / 2, WithinUlps(0.5, "K", {{"m", 0}}));
  // At m = 1, dn is sech and sn is tanh. The first value lies below the least double.
  EXPECT_THAT(2 * std::exp(-5000.0L), WithinUlps(2, "dn", {{"u", 5000}, {"m", 1}}));
  EXPECT_THAT(0.0L, Not(WithinUlps(2, "dn", {{"u", 5000}, {"m", 1}})));
  EXPECT_THAT(std::tanh(std::complex{1.0L, 2.0L}), WithinUlps(4, "sn", {{"u", {1, 2}}, {"m", 1}}));
  EXPECT_THAT(std::numeric_limits<long double>::infinity(), WithinUlps(0, "K", {{"m", 1}}));
  EXPECT_THAT(std::numeric_limits<long double>::quiet_NaN(), Not(WithinUlps(9, "K", {{"m", 0}})));
}

/// The domain holds 16,778 floats.
GateResult every_float_near_half(float spoilt_input, float factor) {
  Implementation mine{"mine"};
  mine.add("K(m)", [=](float m) { return rounded_k(m) * (m == spoilt_input ? factor : 1); });
  return gate_at("exhaustive", mine.domain("K", "m", 0.5, 0.501).require("rounded"));
}

TEST(EveryFloat, FindsOneSpoiltInput) {
  EXPECT_TRUE(every_float_near_half(0, 1).passed);
  const float input = 0x1.00246ap-1F;
  for (const float factor : {1 + 0x1p-23F, 2.0F, std::numeric_limits<float>::quiet_NaN()}) {
    const GateResult gate = every_float_near_half(input, factor);
    EXPECT_FALSE(gate.passed) << factor;
    EXPECT_THAT(gate.junit, HasSubstr("m=0.500277"));
  }
}

TEST(EveryFloat, NeedsFloats) {
  Implementation mine{"mine"};
  mine.add("K(m)", double_k);
  EXPECT_THAT([&] { return gate_at("exhaustive", mine); },
              ::testing::ThrowsMessage<std::runtime_error>(HasSubstr("needs the type float")));
}

}  // namespace
}  // namespace ellcheck
