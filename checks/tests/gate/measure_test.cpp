#include <gtest/gtest.h>

#include <cfloat>
#include <cmath>

#include "checks/catalogue/truth.hpp"
#include "checks/judge/error.hpp"
#include "checks/judge/tally.hpp"

namespace ellcheck {
namespace {

double error_at(std::string_view id, const Point& point, const Reply& reply) {
  const Function& function = function_with_id(id);
  return measure_reply(function, point, reply, truth_at(function, point)).error;
}

TEST(UlpError, CountsInUlpsOfTheTruth) {
  // In the case (0,0), wp(z) = 1/z^2 and sigma(z) = z.
  EXPECT_EQ(error_at("sigma", {{3}}, {3.0}), 0);
  EXPECT_EQ(error_at("sigma", {{3}}, {3 + 0x1p-50}), 2);
  EXPECT_NEAR(error_at("wp", {{3}}, {1.0 / 9}), 4.0 / 9, 1e-4);  // 2^56 = 4 modulo 9
  EXPECT_EQ(error_at("sigma", {{DBL_TRUE_MIN}}, {4 * DBL_TRUE_MIN}), 3);
  EXPECT_EQ(error_at("sigma", {{0}}, {DBL_TRUE_MIN}), 1);
  EXPECT_EQ(error_at("sigma", {{3}, 4}, {{3 + 3 * 0x1p-50, 4 + 4 * 0x1p-50}}), 5);
}

TEST(UlpError, KnowsOnWhichSideOfAPowerOfTwoTheTruthLies) {
  EXPECT_EQ(error_at("cn", {{0, 0.5}}, {1 + 0x1p-52}), 1);
  EXPECT_EQ(error_at("cn", {{1e-100, 0.5}}, {1 + 0x1p-52}), 2);
  EXPECT_EQ(error_at("cn", {{1e-100, 0.5}}, {1 - 0x1p-53}), 1);
}

TEST(UlpError, NoNumberFailsWhereThereIsOne) {
  for (const Reply& reply : {Reply{NAN}, Reply{INFINITY}, Reply{.refusal = "threw"}}) {
    EXPECT_EQ(error_at("K", {{0.5}}, reply), INFINITY);
  }
}

TEST(UlpError, ANumberFailsWhereThereIsNone) {
  EXPECT_EQ(error_at("K", {{2}}, {NAN}), 0);
  EXPECT_EQ(error_at("K", {{2}}, {1.3110287771460599}), INFINITY);  // the real part
  EXPECT_EQ(error_at("K", {{NAN}}, {0.0}), INFINITY);
  EXPECT_EQ(error_at("K", {{NAN}}, {.refusal = "crashed", .malfunction = true}), INFINITY);
}

TEST(UlpError, InfinitiesNeedTheirSign) {
  EXPECT_EQ(error_at("K", {{1}}, {INFINITY}), 0);
  EXPECT_EQ(error_at("K", {{1}}, {-INFINITY}), INFINITY);
  EXPECT_EQ(error_at("K", {{1}}, {DBL_MAX}), INFINITY);
  EXPECT_EQ(error_at("wp", {{1e-200}}, {INFINITY}), 0);
  EXPECT_GT(error_at("wp", {{1e-200}}, {-INFINITY}), 1e15);
  EXPECT_GT(error_at("wp", {{1e-200}}, {DBL_MAX}), 1e15);
}

TEST(ConditionNumber, IsThatOfTheTheory) {
  EXPECT_EQ(condition_number(function_with_id("wp"), {{3}}), 2);          // z^-2
  EXPECT_EQ(condition_number(function_with_id("RF"), {{1, 2, 3}}), 0.5);  // of degree -1/2
  EXPECT_NEAR(*condition_number(function_with_id("sn"), {{3, 0}}), -3 / std::tan(3), 1e-3);
}

TEST(Tally, GivesTheStatisticsOfItsErrors) {
  Tally tally{{.rule = {.tolerance = Tolerance{90, ""}}}};
  for (int i = 0; i < 100; ++i)
    tally.add(Observation::of_error(i * 37 % 100), [] { return WorstPoint{}; });
  const Function& k = function_with_id("K");
  tally.add_counted(measure_reply(k, {{2}}, {NAN}, truth_at(k, {{2}})), 300);  // K(2) is not real
  const Cell cell = tally.finish();
  EXPECT_EQ(cell.statistics.declined, 300U);
  EXPECT_EQ(cell.statistics.median, 49);
  EXPECT_EQ(cell.statistics.p99, 98);
  EXPECT_EQ(cell.statistics.over_budget, 9U);
  EXPECT_EQ(cell.statistics.correctly_rounded, 0.01);
  EXPECT_EQ(cell.worst.at(0).error, 99);
}

}  // namespace
}  // namespace ellcheck
