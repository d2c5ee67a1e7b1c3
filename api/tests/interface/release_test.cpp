// A program written against the headers of release 0.1 (commit 72ba67f), where it passes too. That
// release wrote its baseline. Never change either.

#include <cmath>
#include <complex>
#include <filesystem>

#include <ellcheck/checks.hpp>
#include <ellcheck/gtest.hpp>
#include <elliptic/elliptic.hpp>

namespace release_0_1 {
namespace {

/// Only operations that IEEE 754 rounds exactly, so the errors are the same on every machine.
ellcheck::Implementation agm(double pi) {
  ellcheck::Implementation mine{"agm"};
  mine.add("K(m1)", [pi](double m1) {
    double a = 1;
    double b = std::sqrt(m1);
    for (int step = 0; step < 16; ++step) {
      const double mean = (a + b) / 2;
      b = std::sqrt(a * b);
      a = mean;
    }
    return pi / (2 * a);
  });
  mine.domain("K", "m", -1e6, 1);
  return mine;
}

TEST(ProgramOfRelease01, GetsTheSameVerdicts) {
  const std::filesystem::path baseline =
      ELLCHECK_SOURCE_DIR "/api/tests/interface/release-0.1.baseline.txt";
  const ellcheck::CheckOptions options{"quick", 7};
  const ellcheck::Assessment assessment{agm(3.141592653589793), options};
  EXPECT_FALSE(assessment.gate().passed);
  const auto [passed, text, junit, markdown] = assessment.gate(baseline);
  EXPECT_TRUE(passed) << text;
  EXPECT_THAT(text, ::testing::HasSubstr("known fault"));
  EXPECT_THAT(junit, ::testing::HasSubstr("failures=\"0\""));
  EXPECT_THAT(markdown, ::testing::HasSubstr("gate: PASS"));
  EXPECT_FALSE(ellcheck::Assessment(agm(3.141592653589794), options).gate(baseline).passed);
}

TEST(ProgramOfRelease01, MeasuresSingleValues) {
  // K(0) = pi/2, which the nearest double misses by 0.276 ulp.
  const auto [ulps, expected] = ellcheck::error_of(1.5707963267948966, "K", {{"m", 0}});
  EXPECT_NEAR(ulps, 0.276, 0.001);
  EXPECT_EQ(expected, "1.5707963267948966");
  const std::complex<double> u{0.5, 0.25};
  EXPECT_THAT(elliptic::sn(u, elliptic::Modulus{0.5}),
              ellcheck::WithinUlps(2, "sn", {{"u", u}, {"k", 0.5}}));
}

}  // namespace
}  // namespace release_0_1
