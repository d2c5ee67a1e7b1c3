// The rounding of a log is not the integrator's error.

#include <gmock/gmock.h>

#include "simulation.hpp"

namespace ellcheck::testing {
namespace {

using ::testing::HasSubstr;

using Label = std::function<std::string(int, double)>;

template <class Number>
Label summed_clock() {
  return [time = Number{}](int /*i*/, double step) mutable {
    return fmt::format("{}", std::exchange(time, time + static_cast<Number>(step)));
  };
}

std::string short_time(int i, double step) { return fmt::format("{:.3f}", i * step); }

nlohmann::json orders_with(const Label& label, double step, double span) {
  std::string runs;
  for (const double each : {step, step / 2}) {
    runs += Simulation{.rates = pendulum(9.81), .step = each, .span = span, .label = label}.table();
  }
  return nlohmann::json::parse(graded(runs, "pendulum g=9.81 --format json").out)["orders"];
}

TEST(LogRounding, RungeKuttaKeepsItsOrderWhateverTheClock) {
  for (const auto& orders :
       {orders_with(summed_clock<double>(), 0.001, 10), orders_with(summed_clock<float>(), 0.01, 3),
        orders_with(short_time, 1.0 / 120, 3)}) {
    EXPECT_NEAR(orders.value("theta", 0.0), 4, 0.1);
    EXPECT_NEAR(orders.value("omega", 0.0), 4, 0.1);
  }
}

TEST(LogRounding, ATimeMayBeSoShortThatItRepeats) {
  const Simulation simulation{
      .step = 0.02, .label = [](int i, double step) { return fmt::format("{:.1f}", i * step); }};
  EXPECT_EQ(graded(simulation.table(), "pendulum --tolerance 1e-6").status, 0);
}

TEST(LogRounding, EachColumnHasItsOwnOrder) {
  // Euler's equations by RK4, and the attitude by Euler's method
  const Stepper mixed = [](const Rates& f, const Values& y, double h) {
    Values next = euler(f, y, h);
    std::ranges::copy_n(rk4(f, y, h).begin(), 3, next.begin());
    return next;
  };
  std::string runs;
  for (const double step : {0.04, 0.02})
    runs +=
        Simulation{"t,w1,w2,w3,qw,qx,qy,qz", top(), {0.5, 1, 0.3, 1, 0, 0, 0}, mixed, step}.table();
  EXPECT_THAT(
      graded(runs, "free-top I1=2 I2=3 I3=4 --tolerance spin=1e-6,attitude=0.1").out,
      ::testing::ContainsRegex("By column: spin (3\\.9|4\\.0)., attitude (0\\.9|1\\.0).*PASS"));
}

TEST(LogRounding, TimesThatAreExactAsWrittenAreKept) {
  std::string times = "t=0";
  double time = 0;
  for (int i = 0; i < 2000; ++i) times += fmt::format(",{}", time += 0.1);
  const std::string table = run("ellcheck orbit pendulum theta0=1 omega0=0 " + times).out;
  EXPECT_EQ(graded(table, "pendulum --tolerance 1e-15").status, 0);
}

TEST(LogRounding, UnevenTimesThatArePrintedShortExcuseOnlyAShiftInTime) {
  const auto table = [](double spoilt) {
    std::string text = "t,x,v\n";
    for (int i = 0; i < 30; ++i) {
      const double time = std::sqrt(i);
      text += fmt::format("{:.4f},{},{}\n", time, std::sin(time) + (i == 10 ? spoilt : 0),
                          std::cos(time));
    }
    return text;
  };
  const Outcome sound = graded(table(0), "polynomial a2=-1 --tolerance 1e-9");
  EXPECT_EQ(sound.status, 3);
  EXPECT_THAT(sound.out, HasSubstr("its times are printed short"));
  EXPECT_EQ(graded(table(0), "polynomial a2=-1 --tolerance 1e-4").status, 0);
  EXPECT_EQ(graded(table(3e-6), "polynomial a2=-1 --tolerance 1e-9").status, 1);
}

TEST(LogRounding, FloatsExcuseASoundRunButNoCrudeOne) {
  Simulation simulation{.start = {1.1, 0.3}, .step = 0.01, .before_printing = [](Values& y) {
                          for (double& value : y) value = static_cast<float>(value);
                        }};
  const Outcome sound = graded(simulation.table(), "pendulum --tolerance 1e-9");
  EXPECT_EQ(sound.status, 3);
  EXPECT_THAT(sound.out, HasSubstr("its values are floats"));
  simulation.stepper = leapfrog;
  EXPECT_EQ(graded(simulation.table(), "pendulum --tolerance 1e-9").status, 1);
}

TEST(LogRounding, ARowThatIsOffTheGridKeepsItsOwnTime) {
  const Simulation simulation{
      .step = 0.001, .span = 9, .label = [clock = summed_clock<double>()](int i, double step) {
        const std::string time = clock(i, step);
        return i == 8500 ? "8.500001" : time;
      }};
  EXPECT_EQ(graded(simulation.table(), "pendulum --tolerance 1e-9").status, 1);
}

}  // namespace
}  // namespace ellcheck::testing
