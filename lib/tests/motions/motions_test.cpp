// Theorems, facts and messages. The values themselves are held against the equations of motion in
// checks/tests/motions.

#include <cmath>
#include <limits>
#include <numbers>
#include <thread>

#include <gmock/gmock.h>

#include <elliptic/motions.hpp>

namespace elliptic {
namespace {

using testing::AllOf;
using testing::DoubleEq;
using testing::DoubleNear;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

constexpr double pi = std::numbers::pi;
constexpr double inf = std::numeric_limits<double>::infinity();
/// K(1/2) = Gamma(1/4)^2 / (4 sqrt(pi)), which is sqrt(2) times DLMF 19.20.2.
constexpr double lemniscatic_k = 1.8540746773013719184;

template <class System>
MotionFacts facts_of(const System& system) {
  return Motion{system}.facts();
}

template <class System>
void expect_refusal(const System& system, const char* message) {
  EXPECT_THAT([&] { (void)Motion{system}; },
              ThrowsMessage<std::invalid_argument>(HasSubstr(message)));
}

/// The turning points are the least and greatest value over a period, after which it repeats.
template <class System, class Coordinate>
void expect_facts_to_fit(const System& system, Coordinate coordinate) {
  const Motion motion{system};
  const MotionFacts& facts = motion.facts();
  SCOPED_TRACE(facts.regime);
  double least = inf;
  double greatest = -inf;
  for (int i = 0; i < 1000; ++i) {
    least = std::min(least, motion(facts.period * i / 1000).*coordinate);
    greatest = std::max(greatest, motion(facts.period * i / 1000).*coordinate);
  }
  EXPECT_THAT(facts.turning_points,
              ElementsAre(DoubleNear(least, 2e-4), DoubleNear(greatest, 2e-4)));
  EXPECT_NEAR(motion(0.3 + facts.period).*coordinate, motion(0.3).*coordinate, 1e-13);
  EXPECT_GT(std::abs(motion(0.3 + facts.period / 2).*coordinate - motion(0.3).*coordinate), 1e-4);
}

TEST(Motions, HaveThePeriodsAndTurningPointsThatTheyReport) {
  for (const double k : {0.6, -1.7})
    expect_facts_to_fit(SeiffertSpiral{k}, &SeiffertSpiral::State::z);
  for (const double x0 : {-1.0, 1.0, 3.0}) {
    for (const double v0 : {0.0, 0.4}) {
      expect_facts_to_fit(QuarticPotential{x0, v0}, &QuarticPotential::State::x);
      expect_facts_to_fit(CubicPotential{x0 / 4 - 0.6, v0}, &CubicPotential::State::x);
    }
  }
  for (const double g : {2.0, -2.0}) {
    expect_facts_to_fit(Pendulum{7.5, 0.3, g}, &Pendulum::State::theta);
    expect_facts_to_fit(SphericalPendulum{2, 0.3, 0.7, g}, &SphericalPendulum::State::theta);
    expect_facts_to_fit(HeavyTop{1, 2, g, -1, 0.3, 0.5, 2}, &HeavyTop::State::theta);
    expect_facts_to_fit(HeavyTop{1, 1, g, 1, 2.5, 0.5, 0.5}, &HeavyTop::State::theta);
  }
  for (const double w1 : {0.2, 2.0}) {
    expect_facts_to_fit(FreeTop{3, 1, 2, w1, 1, 0.5}, &FreeTop::State::w3);
  }
  for (const double n : {-1, 1, 2, 4, 6}) {
    expect_facts_to_fit(CentralForce{n, 1 / n, 1.2, 0.3, -0.9}, &CentralForce::State::r);
  }
  expect_facts_to_fit(KdvWave{-1, 0.5, 3}, &KdvWave::State::u);
}

TEST(Motions, GainTheAnglesThatTheyReport) {
  const Motion top{HeavyTop{1, 2, 1.5, 1, 0.3, 0.5, 2}};
  const auto later = top(1 + 3 * top.facts().period);
  EXPECT_THAT(top.facts().angles_per_period,
              ElementsAre(DoubleNear((later.phi - top(1).phi) / 3, 1e-13),
                          DoubleNear((later.psi - top(1).psi) / 3, 1e-13)));
  // Puiseux and Halphen: between pi and 2 pi. Bertrand: only two forces close every orbit.
  const double apsidal = facts_of(SphericalPendulum{2, 0.3, 0.7}).angles_per_period.at(0);
  EXPECT_THAT(apsidal, AllOf(testing::Gt(pi), testing::Lt(2 * pi)));
  EXPECT_THAT(facts_of(CentralForce{-1, -1, 1, 0.3, 1}).angles_per_period, ElementsAre(2 * pi));
  EXPECT_THAT(facts_of(CentralForce{2, 1, 1, 0.3, 1}).angles_per_period, ElementsAre(pi));
  EXPECT_THAT(facts_of(Pendulum{0, -3}).angles_per_period, ElementsAre(-2 * pi));
  const double k = std::sqrt(0.5);
  EXPECT_THAT(facts_of(SeiffertSpiral{k}).angles_per_period,
              ElementsAre(DoubleEq(4 * k * lemniscatic_k)));
}

TEST(Motions, HaveTheLimitingPeriodAtAnEquilibrium) {
  EXPECT_EQ(facts_of(Pendulum{0, 0, 4, 1}).period, pi);
  EXPECT_DOUBLE_EQ(facts_of(QuarticPotential{2, 0}).period, std::sqrt(2) * pi);
  EXPECT_EQ(facts_of(QuarticPotential{0, 0}).period, inf);
  EXPECT_DOUBLE_EQ(facts_of(CentralForce{4, 1, 1, 0, 2}).period, 2 * pi / std::sqrt(6));
  EXPECT_EQ(facts_of(FreeTop{1, 2, 3, 0, 1, 0}).period, inf);
  EXPECT_EQ(facts_of(HeavyTop{1, 1, 1, 0, 0, 0, 1.9}).period, inf);  // too slow to sleep
  EXPECT_DOUBLE_EQ(facts_of(HeavyTop{1, 1, 1, 0, 0, 0, 2.5}).period, 2 * pi / 1.5);
}

TEST(Motions, KeepTheDigitsOfOneMinusMBesideASeparatrix) {
  // K = log(4/k') + O(k'^2 log k') (DLMF 19.12.1), with k' = x0/sqrt(8) in the quartic's well.
  for (const double x0 : {1e-12, 1e-100, 1e-300}) {
    EXPECT_DOUBLE_EQ(facts_of(QuarticPotential{x0, 0}).period, 2 * std::log(8 * std::sqrt(2) / x0));
    EXPECT_DOUBLE_EQ(facts_of(SphericalPendulum{x0, 0, 0}).period, 4 * std::log(8 / x0));
  }
  EXPECT_DOUBLE_EQ(facts_of(Pendulum{pi, 0}).period, 4 * std::log(8 / std::sin(pi)));
  EXPECT_EQ(facts_of(CubicPotential{-2, 0}).regime, "separatrix loop");
  EXPECT_EQ(facts_of(CubicPotential{-2, 1e-300}).regime, "(a) over the barrier");
}

TEST(Motions, NameTheOrbitsOfTheCubicByTheirEnergy) {
  const auto expect = [](double x0, const char* regime, LatticeCase lattice_case) {
    EXPECT_THAT(facts_of(CubicPotential{x0, 0}).regime, testing::StartsWith(regime));
    EXPECT_EQ(facts_of(CubicPotential{x0, 0}).lattice_case, lattice_case) << x0;
  };
  expect(-2.1, "(a)", LatticeCase::minus_minus);  // At rest, E = x - x^3/3.
  expect(-2, "separatrix", LatticeCase::minus_zero);
  expect(0.5, "(b)", LatticeCase::minus_plus);
  expect(1.5, "(c)", LatticeCase::minus_plus);
  expect(0, "(b)", LatticeCase::zero_plus);
  expect(-0.5, "(d)", LatticeCase::plus_plus);
  expect(1.9, "(e)", LatticeCase::plus_plus);
  expect(2, "reflected, level", LatticeCase::plus_zero);
  expect(2.1, "(f)", LatticeCase::plus_minus);
}

TEST(Motions, NameTheTopsPathByTheSignOfItsPrecession) {
  EXPECT_EQ(facts_of(HeavyTop{1, 1, 1, 1, 0, 0.1, 5}).regime, "monotone");
  EXPECT_EQ(facts_of(HeavyTop{1, 1, 1, 1, 0, 0, 5}).regime, "cusped");
  EXPECT_EQ(facts_of(HeavyTop{1, 1, 1, 1, 0, -0.1, 5}).regime, "looping");
  EXPECT_EQ(facts_of(HeavyTop{1, 1, 1, 1, 0, 0.25, 4}).regime, "steady precession");
  EXPECT_EQ(facts_of(FreeTop{2, 3, 1, 0.1, 1, 0.1}).regime, "about the greatest moment");
}

TEST(Motions, EndAtTheEscapeTime) {
  // x = -1 + 3/cos^2(t/sqrt(2))
  const Motion escape{CubicPotential{2, 0}};
  const double end = pi / std::sqrt(2);
  EXPECT_THAT(escape.facts().lifetime, ElementsAre(DoubleEq(-end), DoubleEq(end)));
  EXPECT_THAT(escape.facts().turning_points, ElementsAre(2, inf));
  EXPECT_GT(escape(std::nextafter(escape.facts().lifetime[1], 0)).x, 1e30);
  EXPECT_THAT([&] { (void)escape(3); },
              ThrowsMessage<std::domain_error>(HasSubstr("t = 3 is past the end of the motion: it "
                                                         "escapes to infinity at t = 2.22144146")));
  // r = cos(angle) is a circle through the centre.
  const Motion fall{CentralForce{-4, -0.5, 1, 0, 1}};
  EXPECT_DOUBLE_EQ(fall(1).r, std::cos(1));
  EXPECT_THAT([&] { (void)fall(-2); },
              ThrowsMessage<std::domain_error>(HasSubstr("from the centre at t = -1.570796326")));
}

TEST(Motions, SolveAUsersPolynomial) {
  const auto x_at = [](const PolynomialFlow& flow, double t) { return Motion{flow}(t).x; };
  EXPECT_DOUBLE_EQ(x_at({.a = {1, 0, 2, 0, 1}}, 1.5), std::tan(1.5));
  EXPECT_DOUBLE_EQ(x_at({.a = {1, 0, -2, 0, 1}, .backward = true}, 3), -std::tanh(3));
  EXPECT_EQ(x_at({.a = {1, 0, -2, 0, 1}}, 1e300), 1);
  EXPECT_DOUBLE_EQ(x_at({.a = {0, 0, 1}, .x0 = 1, .v0 = -1}, 300), std::exp(-300));
  EXPECT_EQ(x_at({.a = {0, 0, 0, 0, 1}, .x0 = 1}, 0.75), 4);
  EXPECT_EQ(x_at({.a = {4}}, 3), 6);
  // x = sqrt(8) sech t: the quartic's separatrix, with x in units of sqrt(8).
  EXPECT_DOUBLE_EQ(x_at({.a = {0, 0, 1, 0, -1}, .x0 = 1}, 40), 1 / std::cosh(40));
  EXPECT_EQ(facts_of(PolynomialFlow{.a = {0, 0, 1, 0, -1}, .x0 = 1}).regime, "separatrix");
  EXPECT_DOUBLE_EQ(facts_of(PolynomialFlow{.a = {1, 0, 0, 0, 1}}).lifetime[1], lemniscatic_k);
  EXPECT_DOUBLE_EQ(facts_of(PolynomialFlow{.a = {1, 0, -1.5, 0, 0.5}}).period, 4 * lemniscatic_k);
}

TEST(Motions, DoNotDependOnTheUnits) {
  const auto plain = Motion{HeavyTop{1, 2, 1.5, 1, 0.25, 0.5, 2}}(7);
  for (const double rate : {0x1p-400, 0x1p400}) {
    const auto scaled =
        Motion{HeavyTop{1, 2, 1.5 * rate * rate, 1, 0.25 * rate, 0.5 * rate, 2 * rate}}(7 / rate);
    EXPECT_EQ(scaled.theta, plain.theta);
    EXPECT_EQ(scaled.psi, plain.psi);
  }
}

TEST(Motions, KeepThePhaseAtVastTimes) {
  EXPECT_DOUBLE_EQ(Motion{SeiffertSpiral{0}}(1e40).x, std::sin(1e40));
  EXPECT_THAT(
      [] {
        (void)Motion(QuarticPotential{1, 0})(1e300);
      },
      ThrowsMessage<std::domain_error>(HasSubstr("t = 1e+300 is too far from the start")));
  // The soliton 3c sech^2(sqrt(c) (x - ct)/2), far from where it began.
  EXPECT_DOUBLE_EQ((Motion{KdvWave{0, 0, 12}}(0x1p50 + 1, 0x1p48).u),
                   12 / std::pow(std::cosh(1), 2));
}

TEST(Motions, MayBeSharedBetweenThreads) {
  const Motion swing{Pendulum{1, 0}};
  double other = 0;
  std::thread thread{[&] { other = swing(1e20).theta; }};
  const double mine = swing(1e20).theta;
  thread.join();
  EXPECT_EQ(mine, other);
  EXPECT_LE(std::abs(mine), 1);
}

TEST(Motions, NameAnImpossibleParameterAndItsValue) {
  expect_refusal(Pendulum{1, 0, 1, -2}, "L = -2 must be positive");
  expect_refusal(SphericalPendulum{NAN, 0, 1}, "theta0 = nan is not finite");
  expect_refusal(FreeTop{1, 0, 3}, "I2 = 0 must be positive");
  expect_refusal(HeavyTop{1, -0.5}, "I3 = -0.5 must be positive");
  expect_refusal(SeiffertSpiral{inf}, "k = inf is not finite");
  expect_refusal(KdvWave{0, 2, 1}, "r2 = 2 is above r3 = 1");
  expect_refusal(CentralForce{.n = 3}, "n = 3 is not among");
  expect_refusal(CentralForce{.ell = 0}, "ell = 0");
  expect_refusal(PolynomialFlow{.a = {1, 0, -1}, .x0 = 2}, "x0 = 2 has x'^2 = -3");
  expect_refusal(PolynomialFlow{.a = {1, 0, 0, 0, 1}, .x0 = 1e100}, "differ too much in size");
  EXPECT_THAT([] { (void)Motion{Pendulum{}}(NAN); },
              ThrowsMessage<std::domain_error>(HasSubstr("t = nan")));
}

}  // namespace
}  // namespace elliptic
