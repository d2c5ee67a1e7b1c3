#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <tuple>

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "simulation.hpp"

namespace ellcheck::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

const Simulation tumbling{"t,w1,w2,w3,qw,qx,qy,qz", top(), {0.5, 1, 0.3, 0.5, 0.1, -0.7, 0.5}};
const std::string as_top = "free-top I1=2 I2=3 I3=4";

TEST(Trajectory, PassesFailsOrOnlyMeasures) {
  const std::string table = Simulation{}.table();
  EXPECT_EQ(graded(table, "pendulum --tolerance 1e-5").status, 0);
  EXPECT_EQ(graded(table, "pendulum theta0=1 omega0=0.5 --tolerance 1e-5").status, 0);
  EXPECT_EQ(graded(table, "pendulum theta0=1.001 --tolerance 1e-5").status, 1);
  const Outcome strict = graded(table, "pendulum --tolerance 1e-12");
  EXPECT_EQ(strict.status, 1);
  EXPECT_THAT(strict.out, HasSubstr("first above 1e-12 at t = 0.05 (line 3)"));
  EXPECT_THAT(strict.out, Not(HasSubstr("mistake")));
  const Outcome measured = graded(table, "pendulum");
  EXPECT_EQ(measured.status, 3);
  EXPECT_THAT(measured.out, AllOf(HasSubstr("MEASURED"), Not(HasSubstr("PASS"))));
}

TEST(Trajectory, FindsTheOrdersOfEulerLeapfrogAndRk4) {
  for (const auto& [stepper, order] :
       {std::pair<Stepper, int>{euler, 1}, {leapfrog, 2}, {rk4, 4}}) {
    const Scratch scratch;
    scratch.write("h=0.04.csv", Simulation{.stepper = stepper, .step = 0.04, .span = 2}.table());
    scratch.write("b.csv", Simulation{.stepper = stepper, .step = 0.02, .span = 2}.table());
    for (const std::string line :
         {"ellcheck grade b.csv h=0.04.csv", "cat *.csv | ellcheck grade -"}) {
      const auto json =
          nlohmann::json::parse(scratch.run(line + " --system pendulum --format json").out);
      EXPECT_NEAR(json["order"].get<double>(), order, 0.05) << line;
    }
  }
}

TEST(Trajectory, GivesNoOrderForRunsThatCannotBeCompared) {
  const std::string first = Simulation{}.table();
  EXPECT_THAT(graded(first + first, "pendulum").out, HasSubstr("give their steps"));
  EXPECT_THAT(graded(first + Simulation{.step = 0.1, .span = 9}.table(), "pendulum").out,
              HasSubstr("different spans"));
}

TEST(Trajectory, NamesEachPlantedMistakeOfAPendulum) {
  const auto in_degrees = [](Values& y) { y = moved({0, 0}, y, 180 / half_a_turn); };
  const std::vector<std::tuple<Simulation, std::string, std::string>> planted{
      {{.before_printing = in_degrees}, "", "degrees"},
      {{.before_printing = in_degrees}, " theta0=1 omega0=0.5", "degrees"},
      {{.start = {half_a_turn / 6, 0}}, " theta0=30 omega0=0", "degrees"},
      {{.rates = pendulum(-1)}, "", "gravity-sign"},
      {{.rates = pendulum(-1), .stepper = euler, .step = 0.02}, "", "gravity-sign"},
      {{.rates = pendulum(9.81), .stepper = euler, .step = 0.01, .span = 10},
       "",
       "default-gravity"},
      {{.rates = pendulum(9.81)}, "", "default-gravity"}};
  for (const auto& [simulation, start, name] : planted) {
    const auto found = first_run(simulation.table(), "pendulum --tolerance 1e-3" + start);
    EXPECT_EQ(found["verdict"], "fail");
    EXPECT_EQ(found["mistakes"], nlohmann::json::array({name}));
  }
  EXPECT_EQ(graded(Simulation{.start = {half_a_turn / 6, 0}}.table(),
                   "pendulum theta0=30deg --tolerance 1e-5")
                .status,
            0);
  const std::string table = Simulation{.before_printing = in_degrees}.table();
  EXPECT_EQ(graded(table, "pendulum --degrees --tolerance 1e-5").status, 0);
}

TEST(Trajectory, NamesEachPlantedMistakeOfATop) {
  const auto scalar_last = [](Values& y) { std::rotate(y.begin() + 3, y.begin() + 4, y.end()); };
  const auto inverse = [](Values& y) { y[3] = -y[3]; };
  const auto in_space = [](Values& y) {
    // w + 2 v x (v x w + s w), for q = (s, v)
    const auto cross = [&](const Values& u) {
      return Values{y[5] * u[2] - y[6] * u[1], y[6] * u[0] - y[4] * u[2],
                    y[4] * u[1] - y[5] * u[0]};
    };
    const Values w = moved({y[0], y[1], y[2]}, cross(moved(cross(y), y, y[3])), 2);
    std::copy(w.begin(), w.end(), y.begin());
  };
  const auto printed = tumbling.before_printing;
  const std::vector<std::tuple<Rates, std::function<void(Values&)>, std::vector<std::string>>>
      planted{{top(0), printed, {"no-gyroscopic-term"}},
              {top(-1), printed, {"gyroscopic-sign"}},
              {top(1, -1), printed, {"turned-in-space-axes"}},
              {top(), scalar_last, {"scalar-last"}},
              {top(), inverse, {"inverse-attitude"}},
              {top(), in_space, {"spin-in-space-axes"}},
              {top(0), scalar_last, {"scalar-last", "no-gyroscopic-term"}}};
  for (const auto& [rates, before_printing, names] : planted) {
    Simulation simulation = tumbling;
    simulation.rates = rates;
    simulation.before_printing = before_printing;
    EXPECT_EQ(first_run(simulation.table(), as_top + " --tolerance 1e-3")["mistakes"],
              nlohmann::json(names));
  }
}

TEST(Trajectory, ForgivesWholeTurnsAndTheSignOfAQuaternionButNotItsNorm) {
  const Simulation whirl{.start = {0, 3}, .before_printing = [](Values& y) {
                           y[0] = std::remainder(y[0], 2 * half_a_turn);
                         }};
  EXPECT_EQ(graded(whirl.table(), "pendulum --tolerance 1e-4").status, 0);
  for (const double factor : {-1.0, 1.01}) {
    Simulation simulation = tumbling;
    simulation.before_printing = [factor](Values& y) {
      for (std::size_t i = 3; y[2] < 0.1 && i < y.size(); ++i) y[i] *= factor;
    };
    EXPECT_EQ(graded(simulation.table(), as_top + " --tolerance 1e-5").status, factor < 0 ? 0 : 1);
  }
}

TEST(Trajectory, TellsAShiftOfPhaseFromDriftOffTheOrbit) {
  // A clock that is 1% slow stays on the orbit, and ends 0.05 behind.
  const auto slow = [](const Values& y) { return moved({0, 0}, pendulum()(y), 0.99); };
  const auto late = first_run(Simulation{.rates = slow}.table(), "pendulum");
  EXPECT_NEAR(late["phase"]["shift"].get<double>(), -0.05, 1e-5);
  EXPECT_LT(late["phase"]["off"].get<double>(), 1e-6);
  // Euler's method multiplies the energy of a small swing by 1 + h^2 at each step.
  const auto growing =
      first_run(Simulation{.start = {1e-3, 0}, .stepper = euler}.table(), "pendulum");
  const double growth = std::pow(1 + 0.05 * 0.05, 100);
  EXPECT_NEAR(growing["conserved"]["energy"]["last_change"].get<double>(), 5e-7 * (growth - 1),
              1e-11);
  EXPECT_NEAR(growing["phase"]["off"].get<double>(), 1e-3 * (std::sqrt(growth) - 1), 1e-5);
}

TEST(Trajectory, CountsATurnAboutTheAngularMomentumAsPhase) {
  // A sphere that turns 1% too fast about its axis.
  Simulation ball = tumbling;
  ball.rates = [](const Values& y) { return moved(Values(7), top(0)(y), 1.01); };
  const auto found = first_run(ball.table(), "free-top I1=1 I2=1 I3=1");
  EXPECT_NEAR(found["phase"]["turn"].get<double>(), 0.05 * std::hypot(0.5, 1, 0.3), 1e-6);
  EXPECT_LT(found["phase"]["off"].get<double>(), 1e-6);
}

TEST(Trajectory, NamesNoMistakeWhereTheMethodIsOnlyCrude) {
  for (const Simulation& simulation : {Simulation{.stepper = euler, .step = 0.3, .span = 30},
                                       Simulation{.start = {1e-3, 0}, .stepper = leapfrog}}) {
    EXPECT_TRUE(first_run(simulation.table(), "pendulum")["mistakes"].empty());
  }
}

TEST(Trajectory, DoesNotBlameAGoodIntegratorBesideASeparatrix) {
  Simulation simulation{.start = {0, 2}, .step = 0.1, .span = 32};
  const Outcome good = graded(simulation.table(), "pendulum --tolerance 1e-4");
  EXPECT_EQ(good.status, 3);
  EXPECT_THAT(good.out, AllOf(HasSubstr("cannot judge the integrator"), HasSubstr("is sensitive")));
  simulation.stepper = euler;
  EXPECT_EQ(graded(simulation.table(), "pendulum --tolerance 1e-4").status, 1);
}

TEST(Trajectory, DoesNotBlameTheIntegratorForAStartThatIsPrintedShort) {
  const Simulation simulation{.start = {2.1234549, 0.3}, .before_printing = [](Values& y) {
                                for (double& value : y) value = std::round(value * 1e5) / 1e5;
                              }};
  const Outcome outcome = graded(simulation.table(), "pendulum --tolerance 1e-6");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_THAT(outcome.out, HasSubstr("print more digits"));
}

TEST(Trajectory, PassesTheExactMotionOfEachSystem) {
  const std::vector<std::string> starts{
      "seiffert k=0.9",
      "quartic x0=1 v0=0.5",
      "cubic x0=0 v0=0.5",
      "polynomial a0=1 a4=-1 x0=0",
      "spherical-pendulum theta0=1 thetadot0=0.2 phidot0=0.5",
      "heavy-top I1=1 I3=2 Mgh=1 theta0=1 thetadot0=0 phidot0=0 psidot0=3",
      "central-force n=4 k=1 r0=1.5 rdot0=0.5 ell=1",
      "kdv r1=0 r2=1 r3=3"};
  for (const std::string& start : starts) {
    const std::string table =
        run("ellcheck orbit " + start + " t=1:4:7" + (start[0] == 'k' ? " x=0,1" : "")).out;
    EXPECT_EQ(graded(table, start + " --tolerance 1e-14").status, 0) << start;
    EXPECT_EQ(graded(table, start + " t0=1e-6 --tolerance 1e-9").status, 1) << start;
  }
}

TEST(Trajectory, StartsASphericalPendulumFromCartesianCoordinates) {
  const Rates bob = [](const Values& y) {
    const double tension = y[2] - y[3] * y[3] - y[4] * y[4] - y[5] * y[5];
    return Values{y[3], y[4], y[5], tension * y[0], tension * y[1], tension * y[2] - 1};
  };
  for (const Values& start :
       {Values{-0.48, 0.64, -0.6, 0.8, 0.3, -0.32}, {0, 0, -1, 0.3, -0.4, 0}}) {
    const Simulation simulation{"time,x,y,z,vx,vy,vz", bob, start};
    EXPECT_EQ(graded(simulation.table(), "spherical-pendulum --tolerance 1e-3").status, 0);
  }
}

TEST(Trajectory, DoesNotPassWhatItHasNotJudged) {
  const std::string options = "pendulum theta0=1 omega0=0.5 --tolerance 1e-3";
  const std::string misnamed = Simulation{.header = "t,theta,speed"}.table();
  EXPECT_EQ(graded(misnamed, options).status, 3);
  EXPECT_EQ(graded(misnamed, options + " --columns omega=speed").status, 0);
  EXPECT_EQ(graded(misnamed, options + " --columns _=speed").status, 0);
  EXPECT_EQ(graded("t,theta,omega\n0,1,0.5\n", "pendulum --tolerance 1").status, 3);
  EXPECT_EQ(graded("t,theta,omega\n0,1,0.5\n1,nan,0\n", "pendulum --tolerance 9").status, 1);
  EXPECT_THAT(graded("t,x,v\n0,2,0\n3,5,5\n", "cubic --tolerance 9").out,
              HasSubstr("ends at t = 2.22144"));
}

TEST(Trajectory, WritesTheReportJunitAndSummary) {
  const Scratch scratch;
  scratch.write("run.csv", Simulation{.rates = pendulum(-1)}.table());
  const std::string line = "ellcheck grade run.csv --system pendulum --tolerance 1e-3";
  EXPECT_EQ(scratch.run(line + " --out r --junit j.xml --summary s.md").status, 1);
  EXPECT_THAT(scratch.read("j.xml"), HasSubstr("failures=\"2\""));
  EXPECT_THAT(scratch.read("s.md"), HasSubstr("gravity has the wrong sign"));
  EXPECT_THAT(scratch.read("r/results.json"), HasSubstr("trajectory-error"));
  EXPECT_EQ(scratch.run(line + " --summary run.csv").status, 2);
}

TEST(Trajectory, RefusesBadInputInOneLine) {
  const std::vector<std::array<std::string, 3>> runs{
      {"t,theta\n0,1\n1,1\n", "pendulum", "needs omega0"},
      {"t,theta,omega\n1,1,0\n2,1,0\n", "pendulum theta0=1", "not at the time of the start"},
      {"theta,omega\n0,1\n", "pendulum", "no column holds the time"},
      {"t,theta,omega\nnan,1,0\n", "pendulum", "line 2, column t"},
      {"t,theta,omega\n0,nan,0\n", "pendulum", "line 2 gives theta0"},
      {"t,w1,w2,w3,qw\n0,1,1,1,1\n", as_top, "all of qw"},
      {"0,1,0\n1,1,0\n", "pendulum", "--columns"},
      {"t,theta,omega\n0,1,0\n", "pendulum --tolerance -1", "--tolerance must be"},
      {"t,theta,omega\n0,1,0\n", "pendulum --max-ulp 4", "--max-ulp is not for"},
      {"t,theta,omega\n0,1,0\n", "pendulum dt=1,2", "one positive step for each run"}};
  for (const auto& [table, options, message] : runs) {
    const Outcome outcome = graded(table, options);
    EXPECT_EQ(outcome.status, 2) << options;
    EXPECT_THAT(outcome.err, HasSubstr(message));
  }
  EXPECT_THAT(run("ellcheck grade - --tolerance 1", "u,m,sn\n0,0,0\n").err, HasSubstr("--system"));
}

}  // namespace
}  // namespace ellcheck::testing
