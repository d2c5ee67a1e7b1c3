// Far from the start, a motion is right or refused. No integrator gets there, so the expected
// values are textbook solutions from a turning point, with the reference's functions.

#include <cmath>
#include <functional>

#include <gmock/gmock.h>

#include <reference/evaluator.hpp>

#include "checks/systems/system.hpp"

namespace ellcheck {
namespace {

using reference::Function;
using reference::Real;

Real long_real(double x) { return {x, 1280}; }

Real jacobi_at(Function function, const Real& u, const Real& m) {
  reference::Evaluator evaluator;
  const std::vector<reference::Exact> arguments{reference::ExactReal{u}, reference::ExactReal{m}};
  return evaluator.settle(function, arguments, 64).value.re;
}

/// u'^2 = scale (u - low)(u - start)(u - high), from u = start.
Real in_a_cubic_well(double t, const Real& scale, const Real& low, const Real& start,
                     const Real& high) {
  const Real cd =
      jacobi_at(Function::cd, t * sqrt(scale * (high - low)) / 2, (start - low) / (high - low));
  return low + (start - low) * cd * cd;
}

/// The theta of a top with u'^2 = (u0 - u)(2 - 2 u^2 + slope u + constant), from theta = 1.
Real tilt_at(double t, const Real& slope, const Real& constant) {
  const Real root = sqrt(slope * slope + 16 + 8 * constant);
  return acos(
      in_a_cubic_well(t, long_real(2), (slope - root) / 4, cos(long_real(1)), (slope + root) / 4));
}

struct Textbook {
  std::string system;
  MotionValues values;
  std::function<Real(double)> first_column;
};

std::vector<Textbook> textbook_solutions() {
  const Real one = long_real(1);
  const Real root3 = sqrt(3 * one);
  const Real k = sin(1.25 * one);
  const Real p = sin(one) * sin(one) / 4;
  return {
      {"pendulum",
       {{"theta0", 2.5}, {"omega0", 0}, {"g", 1}, {"L", 1}},
       [=](double t) { return 2 * asin(k * jacobi_at(Function::cd, t * one, k * k)); }},
      {"seiffert",
       {{"k", 0.5}},
       [=](double t) { return jacobi_at(Function::sn, t * one, one / 4) * cos(t * one / 2); }},
      {"quartic",
       {{"x0", 1}, {"v0", 0}},
       [=](double t) { return jacobi_at(Function::nd, t * sqrt(7 * one / 8), 6 * one / 7); }},
      {"cubic",
       {{"x0", 0}, {"v0", 0}},
       [=](double t) { return in_a_cubic_well(t, 2 * one / 3, -root3, 0 * one, root3); }},
      {"polynomial", {{"a2", -3}, {"x0", 1}, {"v0", 0}}, [=](double t) { return cos(t * root3); }},
      {"free-top",
       {{"I1", 1}, {"I2", 2}, {"I3", 3}, {"w1", 1}, {"w2", 0}, {"w3", 1}},
       [=](double t) { return jacobi_at(Function::cn, t * one, one / 3); }},
      {"spherical-pendulum",
       {{"theta0", 1}, {"thetadot0", 0}, {"phidot0", 0.5}, {"g", 1}, {"L", 1}},
       [=](double t) { return tilt_at(t, p, p * cos(one)); }},
      {"heavy-top",
       {{"I1", 1},
        {"I3", 1},
        {"Mgh", 1},
        {"theta0", 1},
        {"thetadot0", 0},
        {"phidot0", 0},
        {"psidot0", 1}},
       [=](double t) { return tilt_at(t, one, -cos(one)); }},
      {"central-force",
       {{"n", -1}, {"k", -0.75}, {"r0", 1}, {"rdot0", 0}, {"ell", 1}},
       [=](double t) { return 4 / (3 + cos(t * one)); }},
      // So fast a wave is far from its start at an ordinary time.
      {"kdv", {{"r1", 0x1p50}, {"r2", 0x1p50 + 1}, {"r3", 0x1p50 + 1024}}, [=](double t) {
         const Real travelled = t * (0x1p50 * one + 1025 * one / 3);
         const Real cn =
             jacobi_at(Function::cn, travelled * sqrt(1024 * one / 12), 1023 * one / 1024);
         return 0x1p50 + 1 + 1023 * cn * cn;
       }}};
}

TEST(VastTimes, GiveTheRightStateOrNone) {
  using enum elliptic::MotionForm;
  for (const auto& [name, values, first_column] : textbook_solutions()) {
    for (const auto form : {jacobi, weierstrass}) {
      const ClosedMotion motion =
          MotionStart{&motion_system_named(name), values, form}.closed_form();
      for (const double t : {0.7, 1e12, -3e14, 1e30, 1e41, -1e55, 5e58, 1e62, 1e70, -1e78, 1e300}) {
        try {
          const double got = motion.at({t}).front();
          EXPECT_NEAR(got, first_column(t).to_double(), 1e-15 * std::max(1.0, std::abs(got)))
              << name << " at " << t;
        } catch (const std::domain_error&) {
          EXPECT_GT(std::abs(t), name == "kdv" ? 1e41 : 1e55) << name;
        }
      }
    }
  }
}

TEST(VastTimes, AreRefusedWhereTheAngleIsInverted) {
  const elliptic::Motion orbit{elliptic::CentralForce{4, 1, 1.5, 0.5, 1}};
  EXPECT_THROW((void)orbit(1e78), std::domain_error);
}

}  // namespace
}  // namespace ellcheck
