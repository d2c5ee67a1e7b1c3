#include <algorithm>
#include <array>
#include <cmath>
#include <set>

#include <gmock/gmock.h>

#include "checks/support/errors.hpp"
#include "checks/systems/blame.hpp"
#include "checks/systems/orbit/times.hpp"
#include "checks/trajectories/regimes/jobs.hpp"
#include "checks/trajectories/regimes/sampling.hpp"
#include "motions/kernels.hpp"

namespace ellcheck {
namespace {

using elliptic::MotionForm;
using testing::HasSubstr;

const Plan quick_plan{.level = Level::quick};

const Regime& regime_called(const std::string& id) {
  for (const Regime& regime : motion_regimes()) {
    if (regime_key(regime).id() == id) return regime;
  }
  throw std::out_of_range{id};
}

/// The wave with the paper's kappa = sqrt((r3 - r1)/6), which is sqrt(2) too large.
MotionSystem wave_as_printed() {
  MotionSystem wave = motion_system_named("kdv");
  wave.solve = [right = wave.solve](const MotionValues& values, MotionForm form,
                                    const MotionKernels& kernels) {
    ClosedMotion motion = right(values, form, kernels);
    motion.at = [at = motion.at](Instant instant) {
      return at({instant.t * std::sqrt(2), instant.x * std::sqrt(2)});
    };
    return motion;
  };
  return wave;
}

/// The system, with `faulty` in place of the library's functions.
MotionSystem with_kernels(const char* name, const MotionKernels& faulty) {
  MotionSystem system = motion_system_named(name);
  system.solve = [right = system.solve, &faulty](const MotionValues& values, MotionForm form,
                                                 const MotionKernels& kernels) {
    return right(values, form, &kernels == &reference_kernels() ? kernels : faulty);
  };
  return system;
}

std::vector<Cell> cells_of(const std::string& id, const MotionSystem& system,
                           const Plan& plan = quick_plan) {
  Results results;
  check_regime(regime_called(id), system, plan, results);
  return results.cells;
}

TEST(MotionChecks, PassInEveryRegimeWithAnotherSeed) {
  std::set<std::string> ids;
  for (const Regime& regime : motion_regimes()) {
    const Plan plan{.level = Level::quick, .seed = 1};
    for (const Cell& cell : cells_of(regime_key(regime).id(), system_of(regime), plan)) {
      EXPECT_EQ(cell.verdict, Verdict::pass) << cell.key.id();
      EXPECT_TRUE(ids.insert(cell.key.id()).second) << cell.key.id();
    }
  }
}

TEST(MotionChecks, AgreeWithOdeintInEveryRegimeWithAnotherSeed) {
  for (const Regime& regime : motion_regimes()) {
    Results results;
    check_against_odeint(regime, system_of(regime), {.level = Level::quick, .seed = 1}, results);
    const Cell& cell = results.cells.at(0);
    EXPECT_EQ(cell.verdict, Verdict::pass) << cell.key.id() << " " << cell.statistics.max;
  }
}

TEST(MotionChecks, FindAFewUlpsInARateWithOdeint) {
  MotionSystem top = motion_system_named("heavy-top");
  top.solve = [right = top.solve](const auto&... arguments) {
    ClosedMotion motion = right(arguments...);
    motion.whole_state = [whole = motion.whole_state](Instant instant) {
      std::vector<double> row = whole(instant);
      row.back() *= 1 + 1e-15;
      return row;
    };
    return motion;
  };
  Results results;
  check_against_odeint(regime_called("motions.heavy-top.looping"), top, quick_plan, results);
  EXPECT_EQ(results.cells.at(0).verdict, Verdict::fail);
}

TEST(MotionChecks, FindAnAttitudeOfTheWrongSign) {
  const std::string id = "motions.free-top.attitude.about-the-least-moment";
  MotionSystem top = system_of(regime_called(id));
  top.solve = [right = top.solve](const auto&... arguments) {
    ClosedMotion motion = right(arguments...);
    motion.at = [at = motion.at](Instant instant) {
      std::vector<double> row = at(instant);
      const double sign = row[3] < 0 ? -1 : 1;  // The same rotation, but not continuous.
      for (std::size_t i = 3; i < row.size(); ++i) row[i] *= sign;
      return row;
    };
    return motion;
  };
  EXPECT_EQ(cells_of(id, top).front().verdict, Verdict::fail);
}

TEST(MotionChecks, HoldForTheAttitudeOfExtremeBodies) {
  const std::vector<std::array<double, 6>> bodies{
      {1, 1 + 0x1p-52, 1 + 0x1p-51, 1, -2, 0.5},  // nearly a sphere
      {1, 1, 2, 1, 0.5, 1e-200},                  // symmetric, with next to no precession
      {1e-12, 1, 1 + 0x1p-41, 3, 1, -1},          // a rod
      {1, 2, 2 + 0x1p-51, 1e-9, 1, 1},            // nearly symmetric, across its axis
      {1, 2, 3, 1e-170, 1, -1e-170},              // beside the middle axis
      {1, 2, 3, 1e-30, 0, -2},                    // beside the greatest
      {1, 2, 3, 0, 0, 0}};
  const std::vector<Instant> instants{{-0.7}, {1e-25}, {8}};
  for (const auto& [i1, i2, i3, w1, w2, w3] : bodies) {
    const MotionStart start{
        motion_system_named("free-top").with_attitude.get(),
        {{"I1", i1}, {"I2", i2}, {"I3", i3}, {"w1", w1}, {"w2", w2}, {"w3", w3}}};
    const std::vector<OdeRow> truth = integrate_motion(start, instants);
    for (std::size_t i = 0; i < instants.size(); ++i) {
      const OdeRow& row = truth[i];
      EXPECT_LT(row ? motion_error(start.closed_form().at(instants[i]), *row, 0) : 1, 2e-16)
          << start.replay(instants[i]);
    }
  }
}

TEST(MotionChecks, KeepThePhaseOfAFastSpinThatHasNoPeriod) {
  const elliptic::Motion ball{elliptic::FreeTopWithAttitude{.w1 = 1e18, .w2 = 1e18}};
  const reference::Real half_angle = sqrt(reference::Real{2, 256}) * 1e18 * 1e6 / 2;
  EXPECT_NEAR(ball(1e6).qw, cos(half_angle).to_double(), 2e-16);
}

TEST(MotionChecks, ListOnlyQuantitiesThatAreConserved) {
  for (const Regime& regime : motion_regimes()) {
    Random random{1, "conserved"};
    const MotionStart start = draw_start(regime, random).value_or(MotionStart{});
    ASSERT_NE(start.system, nullptr);
    const ClosedMotion motion = start.closed_form();
    const std::vector<std::string>& names = start.system->state_columns;
    for (const Conserved& quantity : start.system->conserved) {
      const auto value_at = [&](double share) {
        const std::vector<double> row =
            motion.whole_state({share * std::min(1.0, motion.facts.lifetime[1])});
        std::vector<double> values;
        for (const std::string& column : quantity.columns) {
          const auto place = std::find(names.begin(), names.end(), column) - names.begin();
          if (place == std::ssize(names)) return 0.0;
          values.push_back(row[place]);
        }
        return quantity.value(start.values, values);
      };
      EXPECT_NEAR(value_at(0.1), value_at(0.6), 1e-10 * (1 + std::abs(value_at(0.1))))
          << regime_key(regime).id() << " " << quantity.name;
    }
  }
}

TEST(MotionChecks, HoldForExtremeStarts) {
  const std::vector<std::pair<const char*, MotionValues>> starts{
      {"quartic", {{"x0", 1e-30}, {"v0", -3e-31}}},
      {"polynomial", {{"a2", -1}, {"a3", -2e-19}, {"a1", 0}, {"a4", 0}, {"x0", 0}, {"v0", 4e17}}},
      {"quartic", {{"x0", 3}, {"v0", 1e-200}}},
      {"cubic", {{"x0", -2}, {"v0", 1e-25}}},
      {"pendulum", {{"theta0", 1e22}, {"omega0", 0.1}, {"g", 1}, {"L", 1}}},
      {"spherical-pendulum",
       {{"theta0", M_PI}, {"thetadot0", 1}, {"phidot0", 1}, {"g", 1}, {"L", 1}}},
      {"spherical-pendulum",
       {{"theta0", 1e-25}, {"thetadot0", -1}, {"phidot0", 1}, {"g", 1}, {"L", 1}}},
      {"spherical-pendulum",
       {{"theta0", -4}, {"thetadot0", 3}, {"phidot0", 1e-30}, {"g", 0}, {"L", 2}}},
      {"heavy-top",
       {{"I1", 1},
        {"I3", 1e-11},
        {"Mgh", 0.85},
        {"theta0", -5e-19},
        {"thetadot0", 2},
        {"phidot0", 0},
        {"psidot0", 2}}},
      {"central-force", {{"n", -1}, {"k", -0.5}, {"r0", 1}, {"rdot0", 0}, {"ell", 1 - 1e-16}}},
      {"central-force", {{"n", 6}, {"k", 1e-30}, {"r0", 1}, {"rdot0", 0.1}, {"ell", 1}}},
      {"central-force", {{"n", 1}, {"k", 1}, {"r0", 1}, {"rdot0", 0.1}, {"ell", 1e-5}}}};
  const std::vector<Instant> instants{{-0.7}, {1e-25}, {1e-10}, {3.1415926}, {8}};
  for (const auto& [name, values] : starts) {
    MotionStart start{&motion_system_named(name), values};
    const std::vector<OdeRow> truth = integrate_motion(start, instants);
    for (const MotionForm form : {MotionForm::jacobi, MotionForm::weierstrass}) {
      start.form = form;
      const ClosedMotion motion = start.closed_form();
      for (std::size_t i = 0; i < instants.size(); ++i) {
        const OdeRow& row = truth[i];
        EXPECT_LT(row ? motion_error(motion.at(instants[i]), *row, 0) : 1, 2e-16)
            << start.replay(instants[i]);
      }
    }
  }
}

TEST(MotionChecks, BlameAWrongFormula) {
  const Cell cell = cells_of("motions.kdv.cnoidal", wave_as_printed()).front();
  EXPECT_EQ(cell.verdict, Verdict::fail);
  EXPECT_THAT(cell.worst.front().note, HasSubstr("the formula is at fault"));
  EXPECT_THAT(cell.worst.front().replay, HasSubstr("ellcheck orbit kdv r1="));
}

TEST(MotionChecks, BlameAWrongFunction) {
  MotionKernels faulty = elliptic::detail::motions::own_kernels();
  faulty.quick.rj = [right = faulty.quick.rj](auto x, auto y, auto z, auto p) {
    return right(x, y, z, p) * (1 + 1e-10);
  };
  // Only the Jacobi form calls RJ.
  const std::vector<Cell> cells =
      cells_of("motions.heavy-top.looping", with_kernels("heavy-top", faulty));
  EXPECT_THAT(cells.at(0).worst.front().note, HasSubstr("the function evaluation is at fault"));
  EXPECT_EQ(cells.at(0).verdict, Verdict::fail);
  EXPECT_EQ(cells.at(1).verdict, Verdict::pass);
  EXPECT_EQ(cells.at(2).verdict, Verdict::fail);
}

TEST(MotionChecks, BlameAWrongZetaInTheWeierstrassFormAlone) {
  MotionKernels faulty = elliptic::detail::motions::own_kernels();
  faulty.quick.lattice = [right = faulty.quick.lattice](const auto& m, const auto& m1) {
    auto lattice = right(m, m1);
    lattice.zeta = [zeta = lattice.zeta](const auto& z) { return zeta(z) * (1 + 1e-10); };
    return lattice;
  };
  const std::vector<Cell> cells =
      cells_of("motions.spherical-pendulum.precessing", with_kernels("spherical-pendulum", faulty));
  EXPECT_EQ(cells.at(0).verdict, Verdict::pass);
  EXPECT_THAT(cells.at(1).worst.front().note, HasSubstr("the function evaluation is at fault"));
}

TEST(MotionChecks, BlameAWrongIntegrator) {
  const MotionStart start{&motion_system_named("pendulum"),
                          {{"theta0", 0}, {"omega0", 1.999999}, {"g", 1}, {"L", 1}}};
  const Instant instant{100};
  const auto in_doubles = as_reals(integrate_plainly(start, {&instant, 1}).rows.front());
  const std::vector<double> values = start.closed_form().at(instant);
  ASSERT_GT(motion_error(values, in_doubles, 3), motion_budget().limit);
  EXPECT_EQ(assign_blame(start, instant, values, in_doubles).culprit, Culprit::integrator);
}

TEST(MotionChecks, FindEachKindOfWrongFact) {
  using Fault = void (*)(elliptic::MotionFacts&);
  const std::vector<std::pair<const char*, Fault>> faults{
      {"motions.quartic.left-well", [](auto& facts) { facts.period *= 1 + 1e-9; }},
      {"motions.quartic.left-well",
       [](auto& facts) { facts.turning_points[1] = facts.turning_points[0]; }},
      {"motions.heavy-top.looping", [](auto& facts) { facts.angles_per_period[1] += 1e-8; }},
      {"motions.cubic.c-reflected", [](auto& facts) { facts.lifetime[1] *= 0.5; }}};
  for (const auto& [id, fault] : faults) {
    MotionSystem system = motion_system_named(regime_called(id).system);
    system.solve = [right = system.solve, spoil = fault](const auto&... arguments) {
      ClosedMotion motion = right(arguments...);
      spoil(motion.facts);
      return motion;
    };
    const std::vector<Cell> cells = cells_of(id, system);
    EXPECT_EQ(cells.front().verdict, Verdict::pass) << id;
    EXPECT_EQ(cells.back().verdict, Verdict::fail) << id;
  }
}

TEST(MotionChecks, FindThatThePrintedWaveMissesItsEquation) {
  for (const bool printed : {false, true}) {
    Results results;
    check_wave_equation(printed ? wave_as_printed() : motion_system_named("kdv"), quick_plan,
                        results);
    EXPECT_EQ(results.cells.front().verdict, printed ? Verdict::fail : Verdict::pass);
  }
}

TEST(MotionChecks, ShowPlainOdeintAndItsDriftInAReport) {
  const Plan plan{.level = Level::quick, .for_report = true};
  const auto cells = cells_of("motions.cubic.b-bound", motion_system_named("cubic"), plan);
  ASSERT_EQ(cells.size(), 3);
  EXPECT_EQ(cells[0].details.at(0).value, "(-,+)");
  EXPECT_FALSE(cells[2].rule.tolerance);
  EXPECT_EQ(cells[2].details.at(0).label, "drift in energy");
  EXPECT_EQ(cells[2].statistics.points, cells[0].statistics.points);
  EXPECT_THAT(cells[2].statistics.max, testing::AllOf(testing::Gt(2e-16), testing::Lt(1e-11)));
}

TEST(MotionChecks, AreUndecidedForARegimeThatNeverTurnsUp) {
  Regime regime = regime_called("motions.kdv.cnoidal");
  regime.called = "soliton";
  Results results;
  check_regime(regime, motion_system_named("kdv"), quick_plan, results);
  EXPECT_EQ(results.cells.front().verdict, Verdict::undecided);
}

TEST(MotionTimes, AreAListOrARange) {
  EXPECT_THAT(read_times("t", "0.5,-1,2"), testing::ElementsAre(0.5, -1, 2));
  EXPECT_THAT(read_times("t", "1:-1:3"), testing::ElementsAre(1, 0, -1));
  EXPECT_EQ(read_times("t", "0:1:11").at(3), 0.3);
  for (const char* bad :
       {"1,", "1,,2", "0:1", "0:1:0", "0:1:2.5", "0:1:1e9", "0:inf:3", "1,2:3:4"}) {
    EXPECT_THROW((void)read_times("t", bad), InputError) << bad;
  }
}

}  // namespace
}  // namespace ellcheck
