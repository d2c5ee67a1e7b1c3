// A cause with a number in it is found by a fit, and named only if it is earned.

#include <gmock/gmock.h>

#include "simulation.hpp"

namespace ellcheck::testing {
namespace {

using ::testing::HasSubstr;

Rates damped_pendulum(double rate, double drag) {
  return [=](const Values& y) {
    return Values{y[1], -9.81 * std::sin(y[0]) - (rate + drag * std::abs(y[1])) * y[1]};
  };
}

Values semi_implicit_euler(const Rates& f, const Values& y, double h) {
  const double velocity = y[1] + h * f(y)[1];
  return {y[0] + h * velocity, velocity};
}

Values implicit_midpoint(const Rates& f, const Values& y, double h) {
  Values next = y;
  for (int i = 0; i < 20; ++i) next = moved(y, f(moved(moved({0, 0}, y, 0.5), next, 0.5)), h);
  return next;
}

TEST(FittedCause, EachPlantedNumberIsFound) {
  struct Planted {
    Simulation simulation;
    std::string options;
    std::string name;
    std::string unknown;
    double value;
  };
  const auto late = [](int i, double step) {
    return fmt::format("{}", i == 0 ? 0 : (i + 1) * step);
  };
  const auto early = [](int i, double step) { return fmt::format("{}", (i - 1) * step); };
  const auto in_ms = [](int i, double step) { return fmt::format("{}", 1000 * i * step); };
  const Rates earthly = pendulum(9.81);
  const std::vector<Planted> planted{
      {{.rates = pendulum(9.80665)}, "", "parameter", "g", 9.80665},
      {{.rates = pendulum(9.81 / 1.1)}, "", "parameter", "L", 1.1},
      {{.rates = damped_pendulum(0.05, 0)}, "", "damping", "damping", 0.05},
      {{.rates = damped_pendulum(0.04, 0.04), .stepper = semi_implicit_euler},
       "",
       "damping",
       "damping",
       0.04},
      {{.rates = earthly, .label = late}, "", "clock-offset", "clock-offset", -0.005},
      {{.rates = earthly, .label = early},
       " theta0=1 omega0=0.5",
       "clock-offset",
       "clock-offset",
       0.005},
      {{.rates = earthly, .label = in_ms}, "", "clock-rate", "clock-rate", 0.001},
      {{.rates = earthly}, " theta0=1.01 omega0=0.5", "start", "theta0", 1}};
  for (auto [simulation, options, name, unknown, value] : planted) {
    simulation.step = 0.005;
    const auto found = first_run(simulation.table(), "pendulum g=9.81 --tolerance 1e-6" + options);
    EXPECT_EQ(found["mistakes"], nlohmann::json::array({name})) << unknown;
    EXPECT_EQ(found["fitted"].value(unknown, 0.0), value) << unknown;
  }
}

TEST(FittedCause, AFrameWithYUpIsNamedWithItsGravity) {
  const Rates bob = [](const Values& y) {
    const double tension = 9.81 * y[1] - y[3] * y[3] - y[4] * y[4] - y[5] * y[5];
    return Values{y[3], y[4], y[5], tension * y[0], tension * y[1] - 9.81, tension * y[2]};
  };
  const std::string table =
      Simulation{"t,x,y,z,vx,vy,vz", bob, {0.6, -0.8, 0, 0, 0, 1}, rk4, 0.01, 2}.table();
  EXPECT_THAT(graded(table, "spherical-pendulum g=9.81 --tolerance 1e-4").out,
              HasSubstr("y-up, with gravity along -y; give gravity=0,-9.81,0"));
  EXPECT_EQ(graded(table, "spherical-pendulum gravity=0,-9.81,0 --tolerance 1e-4").status, 0);
}

TEST(FittedCause, BulletsDampingOfASpinIsKnown) {
  Simulation box{"t,w1,w2,w3,qw,qx,qy,qz", {}, {0.5, 1, 0.3, 1, 0, 0, 0}};
  box.rates = [](const Values& y) {
    return moved(top()(y), {y[0], y[1], y[2], 0, 0, 0, 0},
                 -0.04 * (1 + std::hypot(y[0], y[1], y[2])));
  };
  EXPECT_THAT(graded(box.table(), "rigid-body Ixx=2 Iyy=3 Izz=4").out,
              HasSubstr("as by default in Bullet"));
}

TEST(FittedCause, ANumberMustServeForTheLaterRowsToo) {
  const Simulation changing{
      .rates = [calls =
                    0](const Values& y) mutable { return pendulum(++calls < 1200 ? 9.7 : 9.9)(y); },
      .step = 0.01};
  EXPECT_TRUE(first_run(changing.table(), "pendulum g=9.81")["mistakes"].empty());
}

TEST(FittedCause, AMethodsOwnErrorIsNoWrongParameter) {
  for (const Stepper stepper : {euler, semi_implicit_euler, leapfrog, implicit_midpoint, rk4}) {
    for (const Values& start : {Values{0.01, 0}, {1, 0.5}, {3, 0}}) {
      Simulation simulation{
          .rates = pendulum(9.81), .start = start, .stepper = stepper, .step = 0.03, .span = 15};
      EXPECT_TRUE(first_run(simulation.table(), "pendulum g=9.81")["mistakes"].empty()) << start[0];
      simulation.header = "t,theta";
      simulation.before_printing = [](Values& y) { y.resize(1); };
      EXPECT_TRUE(first_run(simulation.table(),
                            fmt::format("pendulum g=9.81 omega0={}", start[1]))["mistakes"]
                      .empty())
          << start[0];
    }
  }
}

}  // namespace
}  // namespace ellcheck::testing
