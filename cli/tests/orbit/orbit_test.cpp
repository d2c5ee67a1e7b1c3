#include <gmock/gmock.h>

#include "support/program.hpp"

namespace ellcheck::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::StartsWith;

TEST(Orbit, PrintsCsvWithTheColumnsOfEachSystem) {
  const std::vector<std::pair<std::string, std::string>> runs{
      {"seiffert k=0.5", "t,x,y,z\n0,0,0,1\n"},
      {"quartic x0=1 v0=0.5", "t,x,v\n0,1,0.5\n"},
      {"cubic x0=0 v0=-0.5", "t,x,v\n0,0,-0.5\n"},
      {"pendulum theta0=1 omega0=0", "t,theta,omega\n0,1,0\n"},
      {"free-top I1=3 I2=1 I3=2 w1=1 w2=0 w3=2", "t,w1,w2,w3\n0,1,0,2\n"},
      {"free-top I1=3 I2=1 I3=2 w1=1 w2=0 w3=2 --attitude",
       "t,w1,w2,w3,qw,qx,qy,qz\n0,1,0,2,1,0,0,0\n"},
      {"spherical-pendulum theta0=0 thetadot0=1 phidot0=0 L=2", "t,theta,phi,x,y,z\n0,0,0,0,0,2\n"},
      {"heavy-top I1=1 I3=2 Mgh=1 theta0=1 thetadot0=0 phidot0=0 psidot0=3",
       "t,theta,phi,psi\n0,1,0,0\n"},
      {"central-force n=4 k=1 r0=1.5 rdot0=0.5 ell=1", "t,r\n0,1.5\n"},
      {"kdv r1=0 r2=1 r3=3 x=0", "t,x,u\n0,0,3\n"},
      {"polynomial a0=4 a4=-3 x0=1 direction=-1", "t,x,v\n0,1,-1\n"}};
  for (const auto& [words, table] : runs) {
    EXPECT_EQ(run("ellcheck orbit " + words + " t=0").out, table);
    const Outcome checked = run("ellcheck orbit " + words + " t=-3:9:5 --check");
    EXPECT_EQ(checked.status, 0) << words;
    EXPECT_THAT(checked.err, StartsWith("ellcheck: pass"));
  }
}

TEST(Orbit, PrintsTheOdeAndTheDifferenceBesideTheMotion) {
  // x = 1/(1 - t)
  EXPECT_THAT(run("ellcheck orbit polynomial a4=1 x0=1 t=0.5 --check").out,
              StartsWith("t,x,x_ode,x_diff,v,v_ode,v_diff\n0.5,2,2,"));
}

TEST(Orbit, IsUndecidedWhereTheIntegratorCannotFollow) {
  const Outcome outcome =
      run("ellcheck orbit central-force n=2 k=1e-80 r0=1 rdot0=0 ell=1 t=1,2 --check");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_THAT(outcome.err, HasSubstr("could not settle 1 of 2 rows"));
}

TEST(Orbit, PrintsFactsInEachFormat) {
  const std::string line = "ellcheck orbit pendulum theta0=0 omega0=2 --facts";
  EXPECT_THAT(run(line).out, StartsWith("regime          separatrix\ncase            (-,0)\n"));
  EXPECT_THAT(run(line + " --format csv").out, HasSubstr("\ncase,\"(-,0)\"\nperiod,inf\n"));
  EXPECT_THAT(
      run(line + " --format json").out,
      HasSubstr(R"("period":"inf","turning_points":[-3.141592653589793,3.141592653589793])"));
}

TEST(Orbit, PrintsRowsAsTextAndJson) {
  const std::string line = "ellcheck orbit kdv r1=1 r2=2 r3=2 t=0,1 x=10.5 --form weierstrass";
  EXPECT_EQ(run(line + " --format text").out, "t  x     u\n0  10.5  2\n1  10.5  2\n");
  EXPECT_THAT(run(line + " --format json").out,
              HasSubstr(R"("columns":["t","x","u"],"rows":[[0.0,10.5,2.0],[1.0,10.5,2.0]])"));
}

TEST(Orbit, DrawsTheMotion) {
  const Scratch scratch;
  if (scratch.run("command -v gnuplot").status != 0) GTEST_SKIP() << "gnuplot is not installed";
  for (const std::string words :
       {"seiffert k=0.9", "pendulum theta0=3 omega0=0", "kdv r1=0 r2=1 r3=3 x=-5,5"}) {
    EXPECT_EQ(scratch.run("rm -f o.svg; ellcheck orbit " + words + " t=0,20 --plot o.svg").status,
              0);
    EXPECT_THAT(scratch.read("o.svg"), HasSubstr("<svg"));
  }
}

TEST(Orbit, RefusesBadInputInOneLine) {
  const std::vector<std::pair<std::string, std::string>> runs{
      {"", "name a system"},
      {"pendulm theta0=1", "did you mean 'pendulum'"},
      {"pendulum theta0=1 t=1", "pendulum needs omega0"},
      {"pendulum theta0=1 omega=0 t=1", "omega0"},
      {"pendulum theta0=1 omega0=0", "needs t"},
      {"pendulum theta0=nan omega0=0 t=1", "theta0"},
      {"pendulum theta0=1 omega0=0 L=-1 t=1", "L = -1 must be positive"},
      {"pendulum theta0=1 omega0=0 t=0:1", "start:stop:count"},
      {"pendulum theta0=2.5 omega0=0 t=1e78", "past the limit of 2^196"},
      {"pendulum theta0=2.5 omega0=0 t=1,-1e9 --check", "limit of 1000000 steps"},
      {"polynomial a4=1 x0=1 t=-1e300 --check", "cannot reach"},  // on a separatrix
      {"free-top I1=1 I2=1 I3=1 w1=1e9 w2=0 w3=0 t=1 --attitude --check", "cannot reach t = 1"},
      {"kdv r1=3 r2=1 r3=5 t=0 x=0", "r1 = 3 is above r2 = 1"},
      {"central-force n=3 k=1 r0=1 rdot0=0 ell=1 t=1", "n = 3"},
      {"cubic x0=2 v0=0 t=1,3", "escapes to infinity at t = 2.22144146"},
      {"cubic x0=0 v0=0 t=1 --form weierstrass", "cubic has one form"},
      {"cubic x0=0 v0=0 t=1 --attitude", "is for free-top"},
      {"polynomial a0=1 x0=0 v0=1 t=1", "either v0"}};
  for (const auto& [words, message] : runs) {
    const Outcome outcome = run("ellcheck orbit " + words);
    EXPECT_EQ(outcome.status, 2) << words;
    EXPECT_EQ(outcome.out, "");
    EXPECT_THAT(outcome.err, HasSubstr(message));
    EXPECT_EQ(outcome.err.find('\n'), outcome.err.size() - 1) << outcome.err;
  }
}

}  // namespace
}  // namespace ellcheck::testing
