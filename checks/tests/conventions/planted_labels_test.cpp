// The convention tables must pass our labels and catch wrong ones, in the right cells only.

#include <gmock/gmock.h>

#include <set>

#include "checks/candidates/implementations/make_candidate.hpp"
#include "checks/lattices/conventions/jobs.hpp"
#include "checks/support/random.hpp"

namespace ellcheck {
namespace {

using elliptic::Convention;
using elliptic::Labelling;
using ::testing::IsEmpty;
using ::testing::IsSupersetOf;

Plan quick_plan() { return {.level = Level::quick, .candidates = {make_candidate("lib")}}; }

Results results_of(const Jobs& jobs, std::string_view only_case = "") {
  Results results;
  for (const Job& job : jobs) {
    if (job.name.ends_with(only_case)) job.run(results);
  }
  return results;
}

/// The tables that fail when `spoil` alters DLMF's labels. No other column may fail.
std::set<std::string> failing_tables(std::string_view lattice_case,
                                     void (*spoil)(std::optional<Labelling>&)) {
  const auto labeller = [spoil](const elliptic::Weierstrass& lattice, Convention convention) {
    std::optional<Labelling> labels = labelling(lattice, convention);
    if (convention == Convention::dlmf) spoil(labels);
    return labels;
  };
  std::set<std::string> tables;
  for (const Cell& cell :
       results_of(convention_jobs_for(quick_plan(), labeller), lattice_case).cells) {
    if (cell.verdict != Verdict::fail) continue;
    EXPECT_EQ(cell.column, "dlmf");
    EXPECT_EQ(cell.row, lattice_case);
    EXPECT_THAT(cell.worst.at(0).replay, ::testing::ContainsRegex("^ellcheck (lattice|replay) "));
    tables.insert(cell.table);
  }
  return tables;
}

TEST(ConventionTables, OurLabelsPassEveryCellThatApplies) {
  const Results results = results_of(convention_jobs(quick_plan()));
  EXPECT_EQ(results.cells.size(), 8 * 9 * 10);
  for (const Cell& cell : results.cells) {
    const bool no_rule = (cell.column == "whittaker-watson" && cell.row.ends_with("-)")) ||
                         (cell.column == "pyweierstrass" && cell.row.ends_with("0)"));
    if (no_rule || (cell.row == "(0,0)" && !cell.rule.tolerance)) {
      EXPECT_EQ(cell.verdict, Verdict::not_applicable) << cell.key.id();
      EXPECT_NE(cell.note, "");
    } else {
      EXPECT_EQ(cell.verdict, Verdict::pass) << cell.key.id();
    }
  }
}

TEST(ConventionTables, AreOnlyForOurLibrary) {
  EXPECT_THAT(convention_jobs({.candidates = {make_candidate("boost")}}), IsEmpty());
}

TEST(ConventionTables, CatchSwappedRoots) {
  EXPECT_EQ(
      failing_tables("(+,-)", [](auto& labels) { std::swap(labels->roots[1], labels->roots[2]); }),
      (std::set<std::string>{"Roots", "wp(omega_i) = e_i", "Half-period shifts"}));
}

TEST(ConventionTables, CatchAWrongSignOfOmega3) {
  EXPECT_EQ(failing_tables("(-,+)", [](auto& labels) { labels->half_periods[2] *= -1; }),
            std::set<std::string>{"Half-periods"});
}

TEST(ConventionTables, CatchTwoUlpsInOneRoot) {
  const auto spoil = [](auto& labels) { labels->roots[0] = step(labels->roots[0].real(), 2); };
  EXPECT_THAT(failing_tables("(+,+)", spoil), IsSupersetOf({"Roots"}));
}

TEST(ConventionTables, EveryTableCanFail) {
  const auto spoil = [](auto& labels) {
    labels->roots[0] *= 1 + 1e-13;
    labels->half_periods[2] += 1e-9 * labels->half_periods[0];
    labels->etas[1] *= 1 + 1e-15;
  };
  EXPECT_EQ(failing_tables("(+,+)", spoil).size(), 8);
}

TEST(ConventionTables, CatchAMissingLabelling) {
  EXPECT_EQ(failing_tables("(+,0)", [](auto& labels) { labels.reset(); }).size(), 8);
}

}  // namespace
}  // namespace ellcheck
