// A trajectory passes only if all of it was judged, in the units that it states.

#include <cmath>
#include <random>
#include <sstream>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "support/program.hpp"

namespace ellcheck::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

/// The cells of a CSV file, with its header.
struct Sheet {
  std::vector<std::vector<std::string>> rows;

  static Sheet of_orbit(const std::string& words) {
    Sheet sheet;
    std::istringstream lines{run("ellcheck orbit " + words).out};
    for (std::string line; std::getline(lines, line);) {
      std::istringstream cells{line};
      sheet.rows.emplace_back();
      for (std::string cell; std::getline(cells, cell, ',');) sheet.rows.back().push_back(cell);
    }
    return sheet;
  }

  [[nodiscard]] Sheet with_unit(std::size_t column, const std::string& heading,
                                double factor) const {
    Sheet sheet = *this;
    sheet.rows[0][column] = heading;
    for (std::size_t i = 1; i < rows.size(); ++i) {
      sheet.rows[i][column] = fmt::format("{}", std::stod(rows[i][column]) * factor);
    }
    return sheet;
  }

  [[nodiscard]] Sheet with_column(const std::string& heading, const std::string& value) const {
    Sheet sheet = *this;
    for (auto& row : sheet.rows) row.push_back(value);
    sheet.rows[0].back() = heading;
    return sheet;
  }

  [[nodiscard]] std::string text() const {
    std::string all;
    for (const auto& row : rows) all += fmt::format("{}\n", fmt::join(row, ","));
    return all;
  }

  [[nodiscard]] Outcome graded(const std::string& options) const {
    return run("ellcheck grade - --system " + options, text());
  }
};

const std::string a_swing = "pendulum theta0=1 omega0=0.5 t=0:4:9";

/// In one of seven ways, at a random place.
Sheet spoilt(Sheet sheet, int way, std::mt19937& random) {
  const auto pick = [&](const std::vector<std::string>& words) {
    return words[random() % words.size()];
  };
  const auto moved = [&](const std::string& cell) {
    return fmt::format("{}", std::stod(cell) + std::ldexp(1 + random() % 1000,
                                                          -static_cast<int>(7 + random() % 7)));
  };
  auto& rows = sheet.rows;
  const std::size_t row = 1 + random() % (rows.size() - 1);
  const std::size_t column = random() % rows[0].size();
  const auto place = rows.begin() + static_cast<std::ptrdiff_t>(row + 1);
  if (way == 0) rows[row][column] = moved(rows[row][column]);
  if (way == 1) rows[1][column] = moved(rows[1][column]);
  if (way == 2) rows[row][0] = moved(rows[row][0]);
  if (way == 3) rows[row][column] = pick({"", "nan", "inf", "oops", "1e400", "#NUM!", "1+2i"});
  if (way == 4) {
    for (std::size_t i = 1; i < rows.size(); ++i) rows[i][column] = moved(rows[i][column]);
  }
  if (way == 5) {
    const std::string heading = pick({"energy", "E", "h", "dt", "error", "step", "n", "mine", "",
                                      rows[0][column], rows[0][column] + "_exact"});
    sheet = sheet.with_column(heading, "0");
    for (std::size_t i = 1; i < sheet.rows.size(); ++i) sheet.rows[i].back() = moved("0.37");
  }
  if (way == 6) {
    std::vector<std::string> added = rows[1 + random() % (rows.size() - 1)];
    added[column] = moved(added[column]);
    if (random() % 2 == 0) added = {pick({"Segmentation fault", "0.5", "step failed at t = 2"})};
    rows.insert(place, added);
  }
  return sheet;
}

TEST(TrajectoryAccount, NoSpoiltOrAddedCellColumnOrLinePasses) {
  const std::vector<std::pair<std::string, std::string>> passing{
      {a_swing, "pendulum"},
      {"quartic x0=1 v0=0.5 t=0:4:9", "quartic"},
      {"free-top I1=2 I2=3 I3=4 w1=0.5 w2=1 w3=0.3 t=0:4:9 --attitude", "free-top I1=2 I2=3 I3=4"},
      {"spherical-pendulum theta0=1 thetadot0=0.2 phidot0=0.5 t=0:4:9",
       "spherical-pendulum thetadot0=0.2 phidot0=0.5"},
      {"central-force n=-1 k=-1 r0=1.5 rdot0=0.2 ell=1 t=0:4:9",
       "central-force n=-1 k=-1 rdot0=0.2 ell=1"},
      {"kdv r1=0 r2=1 r3=3 t=0,1,2 x=0.3,1,2", "kdv r1=0 r2=1 r3=3"}};
  std::mt19937 random{22};  // NOLINT(cert-msc32-c,cert-msc51-cpp)
  for (const auto& [orbit, system] : passing) {
    const Sheet sheet = Sheet::of_orbit(orbit);
    const std::string options = system + " --tolerance 1e-9";
    ASSERT_EQ(sheet.graded(options).status, 0) << orbit;
    for (int trial = 0; trial < 14; ++trial) {
      const Sheet changed = spoilt(sheet, trial % 7, random);
      EXPECT_THAT(changed.graded(options).status, ::testing::AnyOf(1, 2, 3)) << changed.text();
    }
  }
}

TEST(TrajectoryAccount, AnUnusedColumnIsOpenInEveryOutputUntilItIsSetAside) {
  const Scratch scratch;
  scratch.write("run.csv", Sheet::of_orbit(a_swing).with_column("energy", "0.58").text());
  const std::string line = "ellcheck grade run.csv --system pendulum --tolerance 1e-9";
  const Outcome open = scratch.run(line + " --junit j.xml --summary s.md --out r");
  EXPECT_EQ(open.status, 3);
  for (const std::string& output :
       {open.out, scratch.run(line + " --format csv").out, scratch.read("j.xml"),
        scratch.read("s.md"), scratch.read("r/index.html")}) {
    EXPECT_THAT(output, AllOf(HasSubstr("3 of 4 columns judged"), HasSubstr("column energy")));
  }
  const auto json = nlohmann::json::parse(scratch.run(line + " --format json").out);
  EXPECT_EQ(json["runs"][0]["verdict"], "undecided");
  EXPECT_EQ(json["runs"][0]["not_judged"][0], "energy");
  EXPECT_EQ(json["account"][0]["given"], 4);
  EXPECT_EQ(scratch.run("ellcheck report --from r/results.json --out again").status, 3);
  EXPECT_EQ(scratch.run(line + " --skip-other-columns").status, 0);
  EXPECT_EQ(scratch.run(line + " --columns _=energy").status, 0);
}

TEST(TrajectoryAccount, AColumnOfStepsMustFitTheTimes) {
  const Sheet sheet = Sheet::of_orbit(a_swing);
  EXPECT_EQ(sheet.with_column("dt", "0.01").graded("pendulum --tolerance 1e-9").status, 0);
  Sheet spoilt_once = sheet.with_column("dt", "0.01");
  spoilt_once.rows[4].back() = "0.013";
  EXPECT_EQ(spoilt_once.graded("pendulum --tolerance 1e-9").status, 3);
  EXPECT_EQ(spoilt_once.graded("pendulum --tolerance 1e-9 --skip-other-columns").status, 0);
}

TEST(TrajectoryAccount, ARunWithoutMotionConfirmsNothing) {
  const std::vector<std::pair<std::string, std::string>> still{
      {"t,theta,omega\n0,0,0\n1,0,0\n", "pendulum"},
      {"t,x,v\n0,2,0\n1,2,0\n", "quartic"},
      {"t,theta,omega\n0,0,0\n3,0,0\n", "pendulum theta0=8e-7 omega0=0"},
      {"t,theta,omega\n0,1,0\n1e-9,1,0\n", "pendulum"},
      {"t,w1,w2,w3\n0,0,0,1\n1,0,0,1\n", "free-top I1=1 I2=2 I3=3"}};
  for (const auto& [table, system] : still) {
    const Outcome outcome = run("ellcheck grade - --tolerance 1e-6 --system " + system, table);
    EXPECT_EQ(outcome.status, 3) << table;
    EXPECT_THAT(outcome.out, HasSubstr("a constant table"));
  }
  EXPECT_EQ(
      run("ellcheck grade - --tolerance 1e-6 --system pendulum", "t,theta,omega\n0,0,0\n1,1,0\n")
          .status,
      1);
}

TEST(TrajectoryAccount, AUnitIsAppliedOrRefused) {
  struct Case {
    std::size_t column;
    std::string heading;
    double factor;  ///< 0 if it is refused
    std::string options;
  };
  const double degrees = 45 / std::atan(1.0);
  const auto expect = [](const std::string& orbit, const std::string& system,
                         const std::vector<Case>& cases) {
    const Sheet sheet = Sheet::of_orbit(orbit);
    for (const auto& [column, heading, factor, more] : cases) {
      const std::string options = fmt::format("{} --tolerance 1e-9 {}", system, more);
      EXPECT_EQ(sheet.with_unit(column, heading, 1).graded(options).status, factor == 0   ? 2
                                                                            : factor == 1 ? 0
                                                                                          : 1)
          << heading;
      if (factor == 0 || factor == 1) continue;
      EXPECT_EQ(sheet.with_unit(column, heading, factor).graded(options).status, 0) << heading;
    }
  };
  expect(a_swing, "pendulum",
         {{0, "time (ms)", 1000},
          {0, "t_ms", 1000},
          {0, "t/min", 1.0 / 60},
          {0, "Time [s]", 1},
          {1, "theta (deg)", degrees},
          {1, "theta(t)", 1},
          {1, "theta [rad]", 1, "--columns 'omega [1/s]=omega' --degrees"},
          {1, "angle_deg", degrees, "--columns theta=angle_deg"},
          {1, "y[0]", 1, "--columns 'theta=y[0]'"},
          {2, "omega (rpm)", degrees / 6},
          {2, "omega_deg_s", degrees},
          {2, "omega (rad s^-1)", 1},
          {0, "t (cm)", 0},
          {0, "time (frames)", 0},
          {1, "theta/pi", 0},
          {1, "theta (100)", 0},
          {2, "omega (deg)", 0},
          {2, "omega [Hz]", 0}});
  expect("quartic x0=1 v0=0.5 t=0:4:9", "quartic",
         {{1, "x (cm)", 100},
          {1, "x [mm]", 1000},
          {1, "x (m)", 1},
          {2, "v (km/h)", 3.6},
          {2, "v (m s)", 0},
          {1, "x (deg)", 0}});
}

TEST(TrajectoryAccount, AHeaderOfSuffixedNamesIsFound) {
  const Sheet sheet = Sheet::of_orbit("quartic x0=1 v0=0.5 t=0:4:9")
                          .with_unit(0, "t_ms", 1000)
                          .with_unit(1, "x_cm", 100)
                          .with_unit(2, "v_cm_s", 100);
  EXPECT_EQ(sheet.with_column("Remarks", "checked").graded("quartic --tolerance 1e-9").status, 0);
}

TEST(TrajectoryAccount, EachColumnMayHaveItsOwnTolerance) {
  Sheet sheet = Sheet::of_orbit(a_swing);
  sheet.rows[5][1] = fmt::format("{}", std::stod(sheet.rows[5][1]) + 1e-4);
  const std::vector<std::pair<std::string, int>> statuses{{"theta=1e-3,omega=1e-9", 0},
                                                          {"1e-9,Theta=1e-3", 0},
                                                          {"theta=1e-9,omega=1e-3", 1},
                                                          {"omega=1e-9", 3},
                                                          {"omega=1e-9 --skip-other-columns", 0},
                                                          {"theta=1e-3,x=1", 2},
                                                          {"omega=1,theta_dot=1", 2},
                                                          {"theta=", 2}};
  for (const auto& [tolerance, status] : statuses) {
    EXPECT_EQ(sheet.graded("pendulum --tolerance " + tolerance).status, status) << tolerance;
  }
}

TEST(TrajectoryAccount, ALinearSwingIsNotTakenForOneInDegrees) {
  for (const double amplitude : {0.3, 0.8, 2.5, 4.0}) {
    Sheet sheet =
        Sheet::of_orbit("polynomial a2=-1 v0=0 t=0:20:41 x0=" + std::to_string(amplitude));
    sheet.rows[0] = {"t", "theta", "omega"};
    const Outcome outcome = sheet.graded("pendulum --tolerance 1e-3");
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.out, AllOf(HasSubstr("the sine is missing"), Not(HasSubstr("--degrees"))));
  }
  const double degrees = 45 / std::atan(1.0);
  const Sheet slight = Sheet::of_orbit("pendulum theta0=0.8deg omega0=0 t=0:20:41")
                           .with_unit(1, "theta", degrees)
                           .with_unit(2, "omega", degrees);
  EXPECT_THAT(slight.graded("pendulum --tolerance 1e-9").out, HasSubstr("give --degrees"));
  EXPECT_EQ(slight.graded("pendulum --tolerance 1e-9 --degrees").status, 0);
}

TEST(TrajectoryAccount, AMistakeMustExplainTheLaterRowsToo) {
  Sheet sheet = Sheet::of_orbit("pendulum theta0=1 omega0=0.5 g=-1 t=0:8:33");
  EXPECT_THAT(sheet.graded("pendulum --tolerance 1e-3").out, HasSubstr("wrong sign"));
  for (std::size_t i = 20; i < sheet.rows.size(); ++i) sheet.rows[i][2] = "0.1";
  EXPECT_THAT(sheet.graded("pendulum --tolerance 1e-3").out, Not(HasSubstr("mistake")));
}

}  // namespace
}  // namespace ellcheck::testing
