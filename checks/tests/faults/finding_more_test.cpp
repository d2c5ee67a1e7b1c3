// Faults that show only where two special values meet, or only when an input is asked twice.

#include <gmock/gmock.h>

#include <algorithm>
#include <cmath>
#include <mutex>
#include <numbers>
#include <set>

#include "checks/catalogue/numerical_mode.hpp"
#include "checks/catalogue/regions/sampler.hpp"
#include "checks/catalogue/truth.hpp"
#include "checks/model/verdict_count.hpp"
#include "checks/run/suites.hpp"
#include "checks/support/random.hpp"
#include "noisy.hpp"

namespace ellcheck::testing {
namespace {

using ::testing::Contains;
using ::testing::Field;
using ::testing::HasSubstr;

Results quick_run_with(const Fault& fault) {
  return run_checks({.plan = {.level = Level::quick, .candidates = {noisy_library(1, {fault})}},
                     .only = {std::string{function_with_id(fault.function_id).name}}});
}

TEST(Crossing, FindsFaultsWhereSpecialValuesMeet) {
  const auto is_small = [](double x) { return x != 0 && std::fabs(x) < 0.1; };
  const auto doubled = [](const LibraryCall& c) { return c.value * 2.0; };
  // clang-format off
  const std::vector<Fault> faults{
      {"F", "the inverse Gudermannian as a logarithm",
       [](const LibraryCall& c) { return c.m() == 1 && std::fabs(c.x()) < 1; },
       [](const LibraryCall& c) { return std::log(std::tan(std::numbers::pi / 4 + c.x() / 2)); }},
      {"Pi", "m = 0 and n just below 1",
       [](const LibraryCall& c) { return c.m() == 0 && c.x() > 0.9 && c.x() < 1; }, doubled},
      {"Pi-incomplete", "n = 1 and a small phi",
       [&](const LibraryCall& c) { return c.x(0) == 1 && is_small(c.x(1)); }, doubled},
      {"arcsn", "m = 0 and x just below 1",
       [](const LibraryCall& c) { return c.m() == 0 && std::fabs(c.x()) > 0.9 && std::fabs(c.x()) < 1; }, doubled},
      {"RF", "y = 0 and a tiny z",
       [](const LibraryCall& c) { return c.x(1) == 0 && c.x(2) > 0 && c.x(2) < 1e-20; },
       [](const LibraryCall& /*call*/) { return -1.0; }},
      {"theta3", "q = 0 and a large z",
       [](const LibraryCall& c) { return c.x(1) == 0 && std::fabs(c.x()) > 40; }, doubled},
  };
  // clang-format on
  for (const Fault& fault : faults) {
    const Results results = quick_run_with(fault);
    EXPECT_TRUE(std::any_of(results.cells.begin(), results.cells.end(), [](const Cell& cell) {
      return cell.column == "crossed" && cell.verdict == Verdict::fail;
    })) << fault.description;
  }
}

TEST(Crossing, TheReferenceSettlesEveryPoint) {
  const NumericalMode::Scope own_mode{NumericalMode::own()};
  int regions_tried = 0;
  for (const regions::Group& group : regions::groups()) {
    for (const regions::Region& region : group.regions) {
      if (region.round == 0) continue;
      ++regions_tried;
      regions::Sampler sampler{group, region, ParameterForm::m, 5};
      for (std::size_t i = 0; i < region.round; ++i) {
        const std::optional<Point> point = sampler.next();
        ASSERT_TRUE(point || region.admits);
        if (!point) continue;
        for (const reference::Value& truth : truths_at(group.functions(), *point)) {
          ASSERT_NE(truth.status, reference::Status::undecided)
              << group.title << ": " << describe(*group.functions().front(), *point);
        }
      }
    }
  }
  EXPECT_GT(regions_tried, 30);
}

/// K, changed at each input that it has been asked before.
Fault on_second_asking(const std::function<double(double)>& change) {
  const auto seen = std::make_shared<std::pair<std::mutex, std::set<double>>>();
  return {"K", "",
          [seen](const LibraryCall& c) {
            const std::scoped_lock lock{seen->first};
            return c.m() > 0.001 && c.m() < 0.999 && !seen->second.insert(c.m()).second;
          },
          [change](const LibraryCall& c) { return change(c.value.real()); }};
}

TEST(Repeats, AWrongSecondAnswerFailsAndIsNamed) {
  const Results results = quick_run_with(on_second_asking([](double value) { return -value; }));
  EXPECT_EQ(verdict_of(results), Verdict::fail);
  EXPECT_THAT(results.findings, Contains(Field(&Finding::message, HasSubstr("memory"))));
}

TEST(Repeats, AnotherRoundingIsNamedAndPasses) {
  const Results results =
      quick_run_with(on_second_asking([](double value) { return step(value, 1); }));
  EXPECT_EQ(verdict_of(results), Verdict::pass);
  EXPECT_THAT(results.findings, Contains(Field(&Finding::message, HasSubstr("both are sound"))));
}

TEST(Repeats, ASteadyCandidateGetsNoNote) {
  EXPECT_THAT(quick_run_with(on_second_asking([](double value) { return value; })).findings,
              ::testing::IsEmpty());
}

}  // namespace
}  // namespace ellcheck::testing
