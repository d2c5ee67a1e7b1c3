// The gate under a required grade, on cells that are made up value by value.

#include <gmock/gmock.h>

#include <functional>

#include "checks/catalogue/function.hpp"
#include "checks/gate/gate.hpp"
#include "checks/judge/tally.hpp"
#include "checks/model/verdict_count.hpp"
#include "checks/support/errors.hpp"

namespace ellcheck {
namespace {

using ErrorAt = std::function<double(double m)>;

/// K at 1000 values of m. `condition` is the same for all.
Results graded_run(const ErrorAt& error_at, std::optional<Grade> required = Grade::stable,
                   double condition = 0) {
  Tally tally{{.key = {"complete", "K", "ordinary"},
               .candidate = "theirs",
               .rule = required ? Rule{required} : Rule{.tolerance = Tolerance{0.51, "test"}},
               .grading = Grading{"K"}}};
  std::vector<UnsoundValue> unsound;
  for (int i = 0; i < 1000; ++i) {
    const double m = i / 1000.0;
    const double error = error_at(m);
    const double instability = error / (16 * (1 + condition));
    const Grade grade = error <= 0.5       ? Grade::rounded
                        : error <= 1       ? Grade::faithful
                        : instability <= 1 ? Grade::stable
                        : error < 1e13     ? Grade::unstable
                                           : Grade::wrong;
    tally.add({Observation::Outcome::measured, error, grade, instability},
              [] { return WorstPoint{}; });
    if (!is_sound(grade))
      unsound.push_back({instability, describe(function_with_id("K"), {{m}}), error > 1e15});
  }
  Cell cell = tally.finish();
  cell.unsound = unsound;
  cell.grading->lost =
      static_cast<std::uint64_t>(std::ranges::count(unsound, true, &UnsoundValue::lost));
  return {.provenance = {.level = "quick",
                         .candidates = {{.name = "theirs", .required = required}},
                         .revision = checks_revision},
          .cells = {cell}};
}

/// `inside` ulps for m in [low, high], and what `outside` gives elsewhere.
ErrorAt band(double low, double high, double inside, const ErrorAt& outside) {
  return [=](double m) { return low <= m && m <= high ? inside : outside(m); };
}

ErrorAt everywhere(double error) {
  return [=](double /*m*/) { return error; };
}

bool passes(Results now, const std::optional<Results>& before = {}) {
  if (before)
    hold_to_baseline(now,
                     parse_baseline(format_baseline(updated_baseline(*before, nullptr, "")), "f"));
  return verdict_of(now) == Verdict::pass;
}

TEST(GradedGate, TheGradeReplacesTheBudget) {
  EXPECT_TRUE(passes(graded_run(everywhere(15))));
  EXPECT_FALSE(passes(graded_run(everywhere(15), std::nullopt)));
  EXPECT_FALSE(passes(graded_run(band(0.5, 0.5, 17, everywhere(1)))));
  EXPECT_TRUE(passes(graded_run(everywhere(1), Grade::faithful)));
  EXPECT_FALSE(passes(graded_run(everywhere(1), Grade::rounded)));
}

TEST(GradedGate, OnlyAClearFallInGradeFails) {
  const Results rounded = graded_run(everywhere(0.5));
  EXPECT_TRUE(passes(graded_run(band(0.1, 0.15, 1.2, everywhere(0.5))), rounded));
  EXPECT_FALSE(
      passes(graded_run(band(0.85, 0.85, 25, everywhere(0.5)), Grade::stable, 1), rounded));
  EXPECT_FALSE(passes(graded_run(band(0, 0.4, 0.9, everywhere(0.5))), rounded));
  EXPECT_FALSE(passes(graded_run(everywhere(17)), graded_run(everywhere(15))));
  EXPECT_TRUE(passes(graded_run(band(0.5, 0.5, 17, everywhere(3))), graded_run(everywhere(15))));
  EXPECT_FALSE(passes(graded_run(band(0.5, 0.5, 1.01, everywhere(1)), Grade::faithful),
                      graded_run(everywhere(1), Grade::faithful)));
}

TEST(GradedGate, AKnownFaultExcusesNoOtherInItsCell) {
  const ErrorAt known = band(0.2, 0.3, 1e9, everywhere(2));
  const Results before = graded_run(known);
  EXPECT_TRUE(passes(graded_run(band(0.2, 0.3, 5e9, everywhere(3))), before));
  EXPECT_FALSE(passes(graded_run(band(0.7, 0.7, 1e3, known)), before));
  EXPECT_FALSE(passes(graded_run(band(0.25, 0.25, 1e12, known)), before));
  EXPECT_FALSE(passes(graded_run(band(0.2, 0.33, 1e9, known)), before));
  EXPECT_FALSE(passes(graded_run(band(0.6, 0.7, 1e9, everywhere(2))), before));  // it has moved
}

TEST(GradedGate, AValueWithNoRightDigitCannotGetWorse) {
  const Results before = graded_run(band(0.2, 0.3, 1e16, everywhere(2)));
  EXPECT_TRUE(passes(graded_run(band(0.2, 0.3, 1e300, everywhere(2))), before));
  EXPECT_FALSE(passes(graded_run(band(0.2, 0.33, 1e16, everywhere(2))), before));
}

TEST(GradedGate, ALossFailsEvenWhereAnyValueIsStable) {
  const auto ill_conditioned = [](const ErrorAt& error) {
    return graded_run(error, Grade::stable, 1e15);
  };
  EXPECT_FALSE(passes(ill_conditioned(band(0.9, 1, 4e13, everywhere(400))),
                      ill_conditioned(everywhere(400))));
  EXPECT_TRUE(passes(ill_conditioned(everywhere(900)), ill_conditioned(everywhere(400))));
}

TEST(GradedGate, AnUpdateRecordsRepairsButNotLuck) {
  const Baseline old =
      updated_baseline(graded_run(band(0.2, 0.3, 1e9, everywhere(2))), nullptr, "");
  EXPECT_EQ(updated_baseline(graded_run(band(0.2, 0.3, 4e8, everywhere(1.5))), &old, ""), old);
  const Baseline mended = updated_baseline(graded_run(everywhere(2)), &old, "");
  EXPECT_THAT(format_baseline(mended),
              ::testing::EndsWith("K.ordinary stable max=2 stable=1000\n"));
}

TEST(GradedGate, ABaselineKeepsToItsRequirement) {
  const Baseline for_budgets =
      updated_baseline(graded_run(everywhere(3), std::nullopt), nullptr, "");
  const Baseline converted = updated_baseline(graded_run(everywhere(3)), &for_budgets, "");
  EXPECT_TRUE(converted.cells.begin()->second.mark->graded);
  Results stricter = graded_run(everywhere(3), Grade::faithful);
  EXPECT_THROW(hold_to_baseline(stricter, converted), InputError);
  EXPECT_THROW((void)updated_baseline(stricter, &converted, ""), InputError);
  EXPECT_EQ(updated_baseline(stricter, &converted, "an aim").required, Grade::faithful);
}

}  // namespace
}  // namespace ellcheck
