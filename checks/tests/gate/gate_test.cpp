#include "checks/gate/gate.hpp"

#include <gmock/gmock.h>

#include <cmath>

#include "checks/judge/tally.hpp"
#include "checks/model/verdict_count.hpp"

namespace ellcheck {
namespace {

using ::testing::HasSubstr;

/// A run with one cell that has these errors and a budget of 1.
Results run_with(const std::vector<double>& errors, const std::string& candidate = "theirs") {
  Tally tally{{.key = {"jacobi", "sn", "ordinary"},
               .candidate = candidate,
               .rule = {.tolerance = Tolerance{1, "a test"}}}};
  for (const double error : errors)
    tally.add(Observation::of_error(error), [] { return WorstPoint{}; });
  return {.provenance = {.level = "standard",
                         .candidates = {{.name = candidate, .own = candidate == own_name}},
                         .revision = 2},
          .cells = {tally.finish()}};
}

Baseline baseline_of(const Results& results) { return updated_baseline(results, nullptr, ""); }

std::string_view verdict_on(Results results, const std::optional<Baseline>& baseline = {}) {
  if (baseline) hold_to_baseline(results, *baseline);
  return name_of(verdict_of(results));
}

TEST(Gate, BudgetsAloneDecideWithoutABaseline) {
  EXPECT_EQ(verdict_on(run_with({0.2, 1})), "pass");
  EXPECT_EQ(verdict_on(run_with({0.2, 1.0001})), "fail");
  EXPECT_EQ(verdict_on(run_with({0.2, NAN})), "fail");
}

TEST(Gate, WhatWasNotJudgedNeverPasses) {
  const Baseline baseline = baseline_of(run_with({0.5}));
  EXPECT_EQ(verdict_on(run_with({}), baseline), "undecided");
  Results nothing = run_with({0.5});
  nothing.cells.clear();
  EXPECT_EQ(verdict_on(nothing), "undecided");
  EXPECT_EQ(verdict_on(nothing, baseline), "fail");
  nothing.provenance.only = {"cn"};
  EXPECT_EQ(verdict_on(nothing, baseline), "undecided");

  Tally tally{run_with({}).cells[0]};
  tally.add(Observation::of_error(0.1), [] { return WorstPoint{}; });
  tally.add(Observation::undecided(), [] { return WorstPoint{}; });
  Results unsettled = run_with({});
  unsettled.cells = {tally.finish()};
  EXPECT_EQ(verdict_on(unsettled, baseline), "undecided");
}

TEST(Gate, ACellWithinBudgetMayNotGetWorse) {
  const Baseline baseline = baseline_of(run_with({0.1, 0.2, 0.6}));
  EXPECT_EQ(verdict_on(run_with({0.1, 0.2, 0.6}), baseline), "pass");
  EXPECT_EQ(verdict_on(run_with({0.1, 0.2, 0.7}), baseline), "fail");
  EXPECT_EQ(verdict_on(run_with({0.1, 0.5, 0.6}), baseline), "fail");
  EXPECT_EQ(verdict_on(run_with({0.1, 0.2}), baseline), "fail");
}

TEST(Gate, KnownFaultsPassUntilTheyGrow) {
  const Baseline baseline = baseline_of(run_with({0, 0, 0, 0, 50, NAN}));
  EXPECT_EQ(verdict_on(run_with({0, 0, 0, 0, 50, NAN}), baseline), "pass");
  EXPECT_EQ(verdict_on(run_with({0, 0, 0, 0, 51, NAN}), baseline), "fail");
  EXPECT_EQ(verdict_on(run_with({0, 0, 0, 2, 50, NAN}), baseline), "fail");
  EXPECT_EQ(verdict_on(run_with({0, 0, 0, 0, NAN, NAN}), baseline), "fail");

  Results other_points = run_with({0, 0, 0, 0, 50, NAN});
  other_points.provenance.seed = 1;
  EXPECT_EQ(verdict_on(other_points, baseline), "fail");
}

TEST(Gate, RightValuesMayReplaceFailures) {
  const Baseline baseline = baseline_of(run_with({0.01, 0.01, 0.01, NAN, NAN, NAN, NAN}));
  EXPECT_EQ(verdict_on(run_with({0.01, 0.01, 0.01, 0.4, 0.4, 0.4, 0.4}), baseline), "pass");
  EXPECT_EQ(verdict_on(run_with({0.01, 0.01, 0.01, 0.4, 0.4, 0.4, 1e15}), baseline), "fail");
  EXPECT_EQ(verdict_on(run_with({0.4, 0.4, 0.4, 0.4, NAN, NAN, NAN}), baseline), "fail");
}

TEST(Gate, ACellThatAReleaseAddedIsNewUntilItIsRecorded) {
  Baseline old = baseline_of(run_with({0.5}));
  old.revision = 1;
  Results results = run_with({0.5});
  Cell added = run_with({50}).cells[0];
  added.key.region = "added";
  results.cells.push_back(added);
  EXPECT_EQ(verdict_on(results, old), "fail");  // the first release had it

  results.cells[1].revision = 2;
  EXPECT_EQ(verdict_on(results, old), "pass");
  Results held = results;
  hold_to_baseline(held, old);
  EXPECT_TRUE(held.cells[1].baseline.value().is_new);
  const Baseline updated = updated_baseline(results, &old, "");
  EXPECT_EQ(updated.revision, 2U);
  EXPECT_EQ(updated.cells.at(added.key).mark->max, 50);

  results.cells[1].key.subject = "cn";  // a function that the user has just listed
  results.provenance.candidates[0].functions = {"sn", "cn"};
  EXPECT_EQ(verdict_on(results, old), "fail");
}

TEST(Gate, NoBaselineExcusesOurOwnLibrary) {
  Baseline baseline = baseline_of(run_with({2}));
  baseline.candidate = "lib";
  baseline.required.reset();
  EXPECT_EQ(verdict_on(run_with({2}, "lib"), baseline), "fail");
  EXPECT_TRUE(baseline_of(run_with({2}, "lib")).cells.empty());
}

TEST(Gate, AClaimFailsWhenItsVerdictChanges) {
  Results results = run_with({0.5});
  results.claims.push_back(
      {.id = "40", .printed = FormulaResult{.expected = FormulaVerdict::fails}});
  EXPECT_EQ(verdict_on(results), "undecided");
  results.claims[0].printed->verdict = FormulaVerdict::fails;
  EXPECT_EQ(verdict_on(results), "pass");
  results.claims[0].printed->verdict = FormulaVerdict::holds;
  EXPECT_EQ(verdict_on(results), "fail");
}

TEST(Update, OnlyTightens) {
  const Baseline old = baseline_of(run_with({8}));
  EXPECT_EQ(updated_baseline(run_with({4}), &old, ""), baseline_of(run_with({4})));
  EXPECT_EQ(updated_baseline(run_with({9}), &old, ""), old);
  Results nothing = run_with({});
  nothing.cells.clear();
  EXPECT_EQ(updated_baseline(nothing, &old, ""), old);
}

TEST(Update, KeepsTheUsersComments) {
  std::string text = format_baseline(baseline_of(run_with({8})));
  text.insert(text.find("jacobi.sn"), "# reported upstream\n");
  const Baseline old = parse_baseline("# ours\n" + text + "# the end\n", "f");
  EXPECT_THAT(
      format_baseline(updated_baseline(run_with({4}), &old, "")),
      ::testing::AllOf(
          ::testing::StartsWith("# ours\n"),
          HasSubstr(
              "# reported upstream\njacobi.sn.ordinary points=1 failures=0 over-budget=1 max=4"),
          ::testing::EndsWith("# the end\n")));
}

TEST(Update, AReasonLoosensAndStaysInTheFile) {
  const Baseline old = baseline_of(run_with({8}));
  const Baseline loosened = updated_baseline(run_with({9}), &old, "speed\nmatters");
  EXPECT_EQ(verdict_on(run_with({9}), loosened), "pass");
  const std::string later = format_baseline(updated_baseline(run_with({3}), &loosened, ""));
  EXPECT_THAT(later, HasSubstr("max=3"));
  EXPECT_THAT(parse_baseline(later, "f").cells.begin()->second.reason, HasSubstr("matters"));
}

}  // namespace
}  // namespace ellcheck
