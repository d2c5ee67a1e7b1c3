// Logs in the terms in which engines write them.

#include <gmock/gmock.h>

#include "simulation.hpp"

namespace ellcheck::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;

const std::string thrown_box = "rigid-body Ixx=0.00425 Iyy=0.00925 Izz=0.013 g=9.81";

Outcome graded_log(const std::string& file, const std::string& options) {
  return run(fmt::format("ellcheck grade '{}/cli/tests/orbit/logs/{}.csv' --system {}",
                         ELLCHECK_SOURCE_DIR, file, options));
}

TEST(EngineLogs, EachGetsItsTrueError) {
  struct Log {
    std::string file;
    std::string options;
    std::map<std::string, double>
        errors;  ///< The greatest of the columns with these first letters.
  };
  const std::vector<Log> logs{
      {"mujoco_box", thrown_box, {{"attitude", 3.50e-6}}},
      {"pybullet_box", thrown_box + " --spin-frame space", {{"w", 0.135}, {"attitude", 0.0534}}},
      {"mujoco_full_inertia",
       "rigid-body Ixx=0.006 Iyy=0.009 Izz=0.012 Ixy=0.0008 Ixz=-0.0005 Iyz=0.0011 g=9.81",
       {{"w", 4.68e-7}, {"attitude", 4.64e-6}}},
      {"mujoco_spherical",
       "spherical-pendulum L=0.75 g=9.81 pivot=0,0,2",
       {{"y", 1.82e-6}, {"v", 6.66e-6}}},
      {"mujoco_top",
       "rigid-body Ixx=11/60000 Iyy=11/60000 Izz=4.5e-5 mass=0.1 centre=0,0,0.04 g=9.81",
       {{"w", 2.97e-4}, {"attitude", 5.54e-5}}},
      {"mujoco_top", "heavy-top I1=11/60000 I3=4.5e-5 Mgh=0.03924", {{"w", 2.97e-4}}},
      {"rebound_mercury", "two-body mu=1.3271645321e20", {{"position", 5.63e6}}}};
  for (const auto& [file, options, errors] : logs) {
    const Outcome outcome =
        graded_log(file, options + " --format json --tolerance " +
                             (errors.contains("position") ? "position=1e7,v=10" : "0.2"));
    EXPECT_EQ(outcome.status, 0) << file;
    const auto found = nlohmann::json::parse(outcome.out)["runs"][0]["errors"];
    for (const auto& [letters, expected] : errors) {
      double greatest = 0;
      for (const auto& column : found.items()) {
        if (column.key().starts_with(letters))
          greatest = std::max(greatest, column.value().get<double>());
      }
      EXPECT_NEAR(greatest / expected, 1, 0.005) << file << " " << letters;
    }
  }
}

TEST(EngineLogs, ABobInAPlaneNeedsOnlyItsStartingRate) {
  EXPECT_EQ(graded_log("bob-xy", "pendulum omega0=0 --tolerance 1e-14").status, 0);
  EXPECT_EQ(graded_log("bob-xy", "pendulum omega0=1e-3 --tolerance 1e-6").status, 1);
  EXPECT_THAT(graded_log("bob-xy", "pendulum --tolerance 1").err, HasSubstr("needs omega0"));
}

TEST(EngineLogs, AFlightIsJudgedOnlyWithItsGravity) {
  const Outcome open =
      graded_log("mujoco_box", "free-top I1=0.00425 I2=0.00925 I3=0.013 --tolerance 1e-5");
  EXPECT_EQ(open.status, 3);
  EXPECT_THAT(open.out, HasSubstr("column vz: give g="));
  EXPECT_EQ(
      graded_log("mujoco_box", "free-top I1=0.00425 I2=0.00925 I3=0.013 g=9.8 --tolerance 1e-5")
          .status,
      1);
}

TEST(EngineLogs, OtherAxesAreNamedWithOptionsThatWork) {
  EXPECT_THAT(graded_log("pybullet_box", thrown_box).out, HasSubstr("give --spin-frame space"));
  EXPECT_THAT(graded_log("mujoco_box", thrown_box + " --spin-frame space").out,
              HasSubstr("give --spin-frame body"));
  EXPECT_THAT(graded_log("mujoco_box", "rigid-body Ixx=0.013 Iyy=0.00425 Izz=0.00925").out,
              HasSubstr("give Ixx=0.00425 Iyy=0.00925 Izz=0.013"));
  EXPECT_THAT(
      graded_log("mujoco_full_inertia",
                 "rigid-body Ixx=0.006 Iyy=0.009 Izz=0.012 Ixy=-0.0008 Ixz=0.0005 Iyz=-0.0011")
          .out,
      HasSubstr("have the other sign"));
  EXPECT_THAT(graded_log("small-angle", "pendulum --tolerance 1e-3").out,
              HasSubstr("the sine is missing"));
}

TEST(EngineLogs, AFirstRowThatBreaksAConstraintIsRefused) {
  const Outcome off_pivot =
      graded_log("mujoco_spherical", "spherical-pendulum L=0.75 g=9.81 --tolerance 9");
  EXPECT_EQ(off_pivot.status, 2);
  EXPECT_THAT(off_pivot.err,
              AllOf(HasSubstr("line 2 cannot give the start"), HasSubstr("pivot.z = 2")));
  const std::vector<std::array<std::string, 3>> refused{
      {"t,x,y,z,vx,vy,vz\n0,1.000001,0,0,0,1,0\n", "spherical-pendulum", "from the pivot"},
      {"t,x,y,z,vx,vy,vz\n0,1,0,0,0.1,1,0\n", "spherical-pendulum", "along its rod"},
      {"t,x,y,z,vx,vy,vz\n0,1,0,0,0,1,0\n", "pendulum", "leaves its vertical plane"},
      {"t,w1,w2,w3,qw,qx,qy,qz\n0,1,2,3,1.01,0,0,0\n", "free-top I1=1 I2=2 I3=3", "norm of 1.01"}};
  for (const auto& [table, system, cause] : refused)
    EXPECT_THAT(graded(table, system + " --tolerance 9").err, HasSubstr(cause));
  // Six digits keep no bob on its sphere exactly.
  const std::string rounded =
      run("ellcheck orbit spherical-pendulum theta0=1 thetadot0=0.2 phidot0=0.5 t=1:4:9 | "
          "awk -F, 'NR == 1 {print \"t,x,y,z\"} NR > 1 {print $1 \",\" $4 + 0 \",\" $5 + 0 \",\" "
          "$6 + 0}'")
          .out;
  EXPECT_THAT(graded(rounded, "spherical-pendulum t0=1 thetadot0=0 phidot0=0").out,
              HasSubstr("MEASURED"));
}

Values gravitation(const Values& y) {
  const double cube = std::pow(std::hypot(y[0], y[1], y[2]), 3);
  return {y[3], y[4], y[5], -2 * y[0] / cube, -2 * y[1] / cube, -2 * y[2] / cube};
}

TEST(EngineLogs, AnOrbitOnAnyConicIsJudgedInTrueTime) {
  for (const double speed : {1.2, std::sqrt(3.84), 3.0}) {
    Simulation orbit{"t,x,y,z,vx,vy,vz", gravitation, {1, 0, 0, 0, speed, 0.4}, rk4, 0.004, 4};
    for (const char* system : {"two-body mu=2", "central-force n=-1 k=-2"})
      EXPECT_EQ(graded(orbit.table(), system + std::string{" --tolerance 1e-6"}).status, 0)
          << speed;
    orbit.label = [](int i, double step) { return fmt::format("{}", 2 * i * step); };
    const auto doubled = first_run(orbit.table(), "two-body mu=2 --tolerance 0.1");
    EXPECT_EQ(doubled["verdict"], "fail");
    EXPECT_EQ(doubled["fitted"]["clock-rate"], 0.5);
  }
}

TEST(EngineLogs, ACentralForceHeedsATimeBesideItsAngle) {
  // U = r^4 and ell = 1
  const Rates radial = [](const Values& y) {
    return Values{1 / (y[1] * y[1]), y[2], std::pow(y[1], -3) - 4 * std::pow(y[1], 3)};
  };
  Simulation orbit{"t,phi,r,rdot", radial, {0.3, 1, 0.2}, rk4, 0.005, 3};
  const std::string options = "central-force n=4 k=1 ell=1 --tolerance 1e-6";
  EXPECT_EQ(graded(orbit.table(), options).status, 0);
  orbit.label = [](int i, double step) { return fmt::format("{}", 2 * i * step); };
  EXPECT_EQ(graded(orbit.table(), options).status, 1);
  EXPECT_EQ(graded(orbit.table(), options + " --columns _=t").status, 0);
}

TEST(EngineLogs, APhysicalPendulumSwingsAboutAnyPivotUnderAnyGravity) {
  // mass g arm / inertia = 2 x 10 x 0.5 / 0.8, with y up and the pivot at (1, 2)
  const Simulation rod{
      .header = "t,x,y,vx,vy",
      .rates = pendulum(12.5),
      .step = 0.005,
      .span = 2,
      .before_printing = [](Values& y) {
        const auto [sine, cosine] = std::pair{std::sin(y[0]) / 2, std::cos(y[0]) / 2};
        y = {1 + sine, 2 - cosine, y[1] * cosine, y[1] * sine};
      }};
  const std::string body = "pendulum mass=2 arm=0.5 pivot=1,2 --tolerance 1e-6 ";
  EXPECT_EQ(graded(rod.table(), body + "inertia=0.8 g=10").status, 0);
  EXPECT_EQ(graded(rod.table(), body + "inertia=0.8 gravity=0,-10").status, 0);
  EXPECT_EQ(graded(rod.table(), body + "inertia=0.8 gravity=10,0").status, 1);
  EXPECT_THAT(graded(rod.table(), body + "inertia=0.3 g=10").err, HasSubstr("about the pivot"));
}

TEST(EngineLogs, ARunMustReachTheTimeOfUntil) {
  Simulation simulation;
  EXPECT_EQ(graded(simulation.table(), "pendulum --tolerance 1 --until 5").status, 0);
  const Outcome early = graded(simulation.table(), "pendulum --tolerance 1 --until 5.05");
  EXPECT_EQ(early.status, 1);
  EXPECT_THAT(early.out, HasSubstr("does not reach t = 5.05"));
  simulation.rates = [](const Values& y) { return moved({0, 0}, pendulum()(y), -1); };
  simulation.label = [](int i, double step) { return fmt::format("{}", -i * step); };
  EXPECT_EQ(graded(simulation.table(), "pendulum --tolerance 1e-4 --until=-5").status, 0);
  EXPECT_EQ(graded(simulation.table(), "pendulum --tolerance 1e-4 --until=-6").status, 1);
}

TEST(EngineLogs, BadOptionsAreRefusedWithTheirCause) {
  const std::vector<std::array<std::string, 3>> refused{
      {"bob-xy", "pendulum omega0=0 --spin-frame space", "--spin-frame is for"},
      {"bob-xy", "pendulum omega0=0 gravity=9.81", "gravity=X,Y,Z"},
      {"bob-xy", "pendulum omega0=0 mass=1 arm=1", "needs inertia"},
      {"bob-xy", "pendulum omega0=0 --until soon", "--until"},
      {"mujoco_top", "rigid-body Ixx=1 Iyy=1 Izz=1 mass=1 g=1", "needs centre"},
      {"mujoco_top", "rigid-body Ixx=1 Iyy=1 Izz=1 Ixy=2", "must be positive"},
      {"rebound_mercury", "two-body mu=-1", "must be positive"}};
  for (const auto& [file, options, cause] : refused) {
    const Outcome outcome = graded_log(file, options);
    EXPECT_EQ(outcome.status, 2) << options;
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }
}

}  // namespace
}  // namespace ellcheck::testing
