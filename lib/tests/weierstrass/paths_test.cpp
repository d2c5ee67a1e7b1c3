// Inputs that force each path, judged by the reference.

#include <gtest/gtest.h>

#include <cfloat>
#include <cmath>
#include <elliptic/conventions.hpp>
#include <reference/evaluator.hpp>

#include "checks/judge/error.hpp"
#include "checks/support/random.hpp"
#include "weierstrass/axis.hpp"
#include "weierstrass/generic.hpp"

namespace elliptic {
namespace {

namespace kernel = detail::weierstrass;
using ellcheck::reference::Exact;
using Truth = ellcheck::reference::Function;
using Argument = std::complex<double>;

double error_at(Truth function, Invariants invariants, Argument z, Argument value) {
  const std::array<Exact, 3> arguments{z, invariants.g2, invariants.g3};
  const auto truth = ellcheck::reference::Evaluator{}.settle(function, arguments, 72);
  return ellcheck::ulp_error(value, truth).value().value;
}

void expect_all_four_rounded(Invariants invariants, Argument z) {
  SCOPED_TRACE(testing::Message{} << z << " g2=" << invariants.g2 << " g3=" << invariants.g3);
  const Weierstrass lattice{invariants};
  const double budget = z.imag() == 0 ? 0.5 : 2;
  EXPECT_LE(error_at(Truth::wp, invariants, z, lattice.wp(z)), budget);
  EXPECT_LE(error_at(Truth::wpprime, invariants, z, lattice.wpprime(z)), budget);
  EXPECT_LE(error_at(Truth::zeta, invariants, z, lattice.zeta(z)), budget);
  EXPECT_LE(error_at(Truth::sigma, invariants, z, lattice.sigma(z)), budget);
}

/// The error of wp if the precision never rose above T.
template <class T>
double error_in(Invariants invariants, Argument z) {
  const auto lattice = lattice_of(kernel::cubic_of<T>(invariants));
  const auto value = value_of(wp(lattice, reduced(lattice, detail::Complex<T>{z})));
  return error_at(Truth::wp, invariants, z, to_double(value));
}

detail::Bounded table_estimate(const Weierstrass& lattice, double z) {
  return kernel::axis_wp(detail::WeierstrassAccess::state(lattice).axis, z);
}

bool table_serves(const Weierstrass& lattice, double z) {
  return round_within(table_estimate(lattice, z)).is_certain();
}

Labelling dlmf_labels_of(Invariants invariants) {
  return labelling(Weierstrass{invariants}, Convention::dlmf).value();
}

constexpr std::array<Invariants, 9> varied_lattices{{
    {3, 0.5},
    {3, -0.5},
    {3, 2},
    {3, -2},
    {-4, 0},
    {-1, -1},
    {0, 1},
    {3, -1.001},
    {3, -1},
}};

TEST(Paths, TheTableServesNearlyEveryOrdinaryArgumentWithinBudget) {
  ellcheck::Random random{5, "table"};
  for (const Invariants invariants : varied_lattices) {
    const Weierstrass lattice{invariants};
    int served = 0;
    for (int i = 0; i < 400; ++i) {
      const double z = random.uniform(-8, 8);
      served += table_serves(lattice, z) ? 1 : 0;
      EXPECT_LE(error_at(Truth::wp, invariants, z, lattice.wp(z)), 0.5) << z;
    }
    EXPECT_GT(served, 380) << invariants.g2 << ' ' << invariants.g3;
  }
}

/// Lattices of every shape, and arguments near the origin, far out and beside the half-periods.
template <class Check>
void for_varied_inputs(int lattice_count, int each, Check check) {
  ellcheck::Random random{7, "bounds"};
  for (int i = 0; i < lattice_count; ++i) {
    const double beside_degenerate =
        (i % 4 == 1 ? 1 : -1) * (1 + random.uniform(-1, 1) * random.log_uniform(1e-15, 1));
    const Invariants invariants = i % 2 == 0
                                      ? Invariants{random.uniform(-9, 9), random.uniform(-3, 3)}
                                      : Invariants{3, beside_degenerate};
    const Weierstrass lattice{invariants};
    const auto omegas = dlmf_labels_of(invariants).half_periods;
    const double half_period = std::max(omegas[0].real(), omegas[2].real());
    for (int j = 0; j < each; ++j) {
      const int multiple = 1 + j / 4;
      const double beside =
          half_period * multiple + random.uniform(-1, 1) * random.log_uniform(1e-9, 1);
      check(lattice, std::abs(j % 4 == 0   ? beside
                              : j % 4 == 1 ? random.log_uniform(1e-6, 1e9)
                                           : random.uniform(0, 12)));
    }
  }
}

ellcheck::reference::Real truth_of(Truth function, const Weierstrass& lattice, double z) {
  static ellcheck::reference::Evaluator evaluator;
  const std::array<Exact, 3> arguments{z, lattice.invariants().g2, lattice.invariants().g3};
  return evaluator.settle(function, arguments, 128).value.re;
}

TEST(Bounds, OfTheTableHoldWithAMarginOfTwo) {
  int bounded = 0;
  double greatest_share = 0;
  for_varied_inputs(100, 40, [&](const Weierstrass& lattice, double z) {
    const auto [value, bound] = table_estimate(lattice, z);
    if (std::isnan(bound)) return;
    ++bounded;
    const double share =
        abs(truth_of(Truth::wp, lattice, z) - value.hi - value.lo).to_double() / bound;
    EXPECT_LT(share, 0.5) << z << ' ' << lattice.invariants().g2 << ' ' << lattice.invariants().g3;
    greatest_share = std::max(greatest_share, share);
  });
  EXPECT_GT(bounded, 3000);
  EXPECT_GT(greatest_share, 0.05);
}

TEST(Bounds, OfTheGeneralPathLeaveOutFewerThanTenBits) {
  int bounded = 0;
  for_varied_inputs(60, 16, [&](const Weierstrass& lattice, double z) {
    const auto& series = detail::WeierstrassAccess::state(lattice).lattice;
    const auto at = reduced(series, detail::DoubleDouble{z});
    for (const auto& [function, estimate] : {std::pair{Truth::wp, wp(series, at)},
                                             {Truth::wpprime, wpprime(series, at)},
                                             {Truth::zeta, zeta(series, at)},
                                             {Truth::sigma, sigma(series, at)}}) {
      if (estimate.lost > 32 || std::abs(estimate.scale) > 2000) continue;
      ++bounded;
      const auto truth = ldexp(truth_of(function, lattice, z), -estimate.scale);
      const double error =
          abs((truth - estimate.mantissa.hi - estimate.mantissa.lo) / truth).to_double();
      EXPECT_LT(std::ldexp(error, detail::DoubleDouble::precision - std::max(estimate.lost, 0)),
                1 << 10)
          << static_cast<int>(function) << ' ' << z << ' ' << lattice.invariants().g2 << ' '
          << lattice.invariants().g3;
    }
  });
  EXPECT_GT(bounded, 3000);
}

TEST(Paths, TheTableDeclinesZerosPolesAndWhatLiesBeyondIt) {
  const Weierstrass lattice{3, -2};
  EXPECT_FALSE(table_serves(lattice, lattice.wpinv(0.0)));
  EXPECT_FALSE(table_serves(lattice, 2 * dlmf_labels_of({3, -2}).half_periods[0].real()));
  for (const double z : {0.0, 1e-200, 1e15, DBL_MAX, HUGE_VAL, std::nan("")}) {
    EXPECT_FALSE(table_serves(lattice, z)) << z;
  }
  EXPECT_FALSE(table_serves(Weierstrass{3, -1}, 20));
  EXPECT_FALSE(table_serves(Weierstrass{0, 0}, 1));
}

/// The cheap paths give up somewhere along each of these approaches.
TEST(Paths, WpKeepsItsDigitsAllTheWayToItsZerosAndPoles) {
  for (const Invariants invariants : varied_lattices) {
    const Weierstrass lattice{invariants};
    const auto omegas = dlmf_labels_of(invariants).half_periods;
    const Argument pole = 2.0 * omegas[std::isfinite(omegas[0].real()) ? 0 : 2];
    for (const Argument target : {lattice.wpinv(Argument{0}), pole}) {
      for (double miss = 0.3; miss > 1e-17; miss *= 0.55) {
        for (const Argument z : {target + miss, target + Argument{-miss, miss}}) {
          EXPECT_LE(error_at(Truth::wp, invariants, z, lattice.wp(z)), z.imag() == 0 ? 0.5 : 2)
              << z;
        }
      }
    }
  }
}

TEST(Paths, ThreeLimbsTakeOverWhereDoubleDoublesFail) {
  const Invariants invariants{3, -2};
  const double pole = 2e14 * dlmf_labels_of(invariants).half_periods[0].real();
  double worst = 0;
  for (int i = 0; i < 40; ++i) {
    const double z = pole + 0.0625 * i;
    worst = std::max(worst, error_in<detail::DoubleDouble>(invariants, z));
    expect_all_four_rounded(invariants, z);
  }
  EXPECT_GT(worst, 4);
}

TEST(Paths, SixteenLimbsTakeOverWhereThreeFail) {
  for (const Invariants invariants : {Invariants{1e300, 1e300}, {-DBL_MAX, -1}, {1, -1e308}}) {
    for (const Argument z : {Argument{1e15}, Argument{1e15, -3e14}}) {
      EXPECT_FALSE(error_in<detail::Wide<3>>(invariants, z) < 4);
      expect_all_four_rounded(invariants, z);
    }
  }
}

TEST(Paths, TheLimitIsTwoToThe320HalfPeriods) {
  const Invariants invariants{3, 0.5};
  const double limit = 0x1p320 * dlmf_labels_of(invariants).half_periods[0].real();
  expect_all_four_rounded(invariants, {0.99 * limit, 0.9 * limit});
  EXPECT_TRUE(std::isnan(Weierstrass{invariants}.wp(1.01 * limit)));
  EXPECT_TRUE(std::isnan(Weierstrass{invariants}.zeta(Argument{1, 1.01 * limit}).real()));
}

TEST(Paths, SigmaChangesSignAtEachRealPeriod) {
  for (const Invariants invariants : {Invariants{3, -2}, {3, 2}, {3, -0.5}, {3, 0.5}}) {
    const double period = 2 * dlmf_labels_of(invariants).half_periods[0].real();
    for (int n = 0; n < 6; ++n) {
      EXPECT_EQ(Weierstrass{invariants}.sigma((n + 0.6) * period) > 0, n % 2 == 0) << n;
    }
  }
}

TEST(Paths, ValuesLeaveTheDoublesGradually) {
  for (int step = 0; step < 30; ++step) {
    expect_all_four_rounded({3, -1}, 53.5 + 0.1 * step);  // sigma underflows
    expect_all_four_rounded({3, 1}, 52 + 0.1 * step);     // sigma overflows
    expect_all_four_rounded({3, -1}, 286 + step);         // wp' underflows
    expect_all_four_rounded({3, 1}, {0.3, 286.0 + step});
  }
}

TEST(Paths, LatticesWhereACubeNearlyMeetsASquare) {
  // Delta = 27 (x^3 - y^2), and that difference is below 30000.
  for (const auto& [x, y] : {std::pair{5234.0, 378661.0},
                             {28187351.0, 149651610621.0},
                             {3790689201.0, 233387325399875.0}}) {
    for (const double sign : {1, -1}) {
      const Invariants invariants{3 * x, sign * y};
      for (const Argument omega : dlmf_labels_of(invariants).half_periods) {
        for (const double share : {0.37, 0.5, 1.0, 2.0})
          expect_all_four_rounded(invariants, share * omega);
      }
    }
  }
}

TEST(Inverse, DecidesExactlyOnWhichSideOfARootOrACutItIs) {
  EXPECT_TRUE(std::isnan(Weierstrass(4, DBL_TRUE_MIN).wpinv(1.0)));
  for (const double g3 : {0.0, -DBL_TRUE_MIN}) {
    EXPECT_LE(error_at(Truth::wpinv, {4, g3}, 1, Weierstrass(4, g3).wpinv(1.0)), 1);
  }
  // The roots are 0 and +-i, or miss them by far less than any precision used.
  for (const double g3 : {0.0, 1e-200, -1e-200}) {
    for (const Argument w : {Argument{-1, 1}, {-1, -1}, {0, 1}, {-1, 0}, {-1, -1e-300}}) {
      EXPECT_LE(error_at(Truth::wpinv, {-4, g3}, w, Weierstrass(-4, g3).wpinv(w)), 2) << w << g3;
    }
  }
  const Argument beside_double_root{0.5, DBL_TRUE_MIN};
  EXPECT_LE(error_at(Truth::wpinv, {3, -1}, beside_double_root,
                     Weierstrass(3, -1).wpinv(beside_double_root)),
            2);
}

TEST(Generic, RootDifferencesGiveTheSameLatticeAsInvariants) {
  using T = detail::Wide<3>;
  const auto expect_same = [](const kernel::Cubic<T>& cubic, Invariants invariants) {
    const auto lattice = lattice_of(cubic);
    const double value = to_double(value_of(zeta(lattice, reduced(lattice, T{5.3}))));
    EXPECT_LE(error_at(Truth::zeta, invariants, 5.3, value), 0.5);
  };
  expect_same(kernel::cubic_from_gaps<T>(4, 1), {28, 24});       // roots 3, -1, -2
  expect_same(kernel::cubic_from_gaps<T>(1, 4), {28, -24});      // 2, 1, -3
  expect_same(kernel::cubic_from_gaps<T>(0, 3), {12, -8});       // 1, 1, -2
  expect_same(kernel::cubic_from_conjugates<T>(2, 1), {8, 16});  // 2, -1 +- i
}

}  // namespace
}  // namespace elliptic
