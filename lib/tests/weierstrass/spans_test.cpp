#include <gtest/gtest.h>

#include <bit>
#include <cfloat>
#include <cmath>
#include <elliptic/weierstrass.hpp>
#include <vector>

#include "checks/support/random.hpp"

#ifdef ELLIPTIC_HIGHWAY
#include <hwy/targets.h>
#endif

namespace elliptic {
namespace {

std::uint64_t bits_of(double x) { return std::bit_cast<std::uint64_t>(x); }

/// Mostly ordinary, with every kind that leaves the cheap path mixed in.
std::vector<double> mixed_arguments(const Weierstrass& lattice, std::size_t count) {
  const std::vector<double> special{0,         -0.0,         DBL_TRUE_MIN,      1e-200,
                                    40,        -1e15,        DBL_MAX,           HUGE_VAL,
                                    -HUGE_VAL, std::nan(""), lattice.wpinv(0.0)};
  ellcheck::Random random{count, "spans"};
  std::vector<double> zs(count);
  for (double& z : zs) {
    const auto kind = static_cast<std::size_t>(random.integer(0, 99));
    z = kind < special.size() ? special[kind] : random.uniform(-9, 9);
  }
  return zs;
}

void expect_spans_match_single_calls() {
  for (const Invariants invariants :
       {Invariants{3, 0.5}, {3, -2}, {-4, 0}, {3, -1}, {1e30, -1}, {0, 0}, {NAN, 1}}) {
    const Weierstrass lattice{invariants};
    for (const std::size_t count : {0, 1, 3, 7, 8, 9, 33, 201}) {
      const std::vector<double> zs = mixed_arguments(lattice, count);
      std::vector<double> values(count + 1, 7);
      std::vector<double> in_place = zs;
      lattice.wp(zs, values);
      lattice.wp(in_place, in_place);
      for (std::size_t i = 0; i < count; ++i) {
        ASSERT_EQ(bits_of(values[i]), bits_of(lattice.wp(zs[i]))) << zs[i];
        ASSERT_EQ(bits_of(in_place[i]), bits_of(values[i])) << zs[i];
      }
      EXPECT_EQ(values.back(), 7);
    }
  }
}

TEST(Spans, GiveTheBitsOfSingleCallsOnEveryTarget) {
  expect_spans_match_single_calls();
#ifdef ELLIPTIC_HIGHWAY
  for (const auto target : hwy::SupportedAndGeneratedTargets()) {
    SCOPED_TRACE(hwy::TargetName(target));
    hwy::SetSupportedTargetsForTest(target);
    expect_spans_match_single_calls();
  }
  hwy::SetSupportedTargetsForTest(0);
#endif
}

TEST(Spans, OfComplexArgumentsGiveTheBitsOfSingleCalls) {
  const Weierstrass lattice{3, -2};
  const std::vector<double> parts = mixed_arguments(lattice, 302);
  std::vector<std::complex<double>> zs;
  for (std::size_t i = 0; i < parts.size(); i += 2) zs.emplace_back(parts[i], parts[i + 1]);
  std::vector<std::complex<double>> values(zs.size() - 2);
  lattice.wp(zs, values);
  for (std::size_t i = 0; i < values.size(); ++i) {
    EXPECT_EQ(bits_of(values[i].real()), bits_of(lattice.wp(zs[i]).real())) << zs[i];
    EXPECT_EQ(bits_of(values[i].imag()), bits_of(lattice.wp(zs[i]).imag())) << zs[i];
  }
}

TEST(Objects, ACopyOutlivesItsOriginal) {
  std::vector<Weierstrass> lattices{Weierstrass{3, -2}};
  const double expected = lattices[0].wp(0.7);
  const Weierstrass copy = lattices[0];
  lattices[0] = Weierstrass{1, 1};
  EXPECT_EQ(copy.wp(0.7), expected);
}

}  // namespace
}  // namespace elliptic
