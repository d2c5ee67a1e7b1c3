#include <algorithm>
#include <reports/gate.hpp>

#include "matchers.hpp"
#include "sample.hpp"

namespace ellcheck::reports {
namespace {

/// Twenty defects and hundreds of failed checks, as an ordinary library has.
Results crowded_outcome() {
  Results outcome{.provenance = sample_results().provenance};
  outcome.grades = {{"peer", "dn", Grade::wrong, {}, 0, "|u| below 1"},
                    {"peer", "K", Grade::faithful}};
  for (int i = 0; i < 400; ++i) {
    outcome.cells.push_back(sample_cell("peer", "dn", "region-" + std::to_string(i), 2));
  }
  outcome.unjudged = {{"peer", "sample.dn.last", "no answer"}};
  outcome.findings = {{"peer", "dn", "crashed: at u=2"}};
  for (int i = 0; i < 20; ++i) {
    outcome.defects.push_back({.candidate = "peer",
                               .functions = {"dn", "nd"},
                               .where = "u above " + std::to_string(i),
                               .what = "gives NaN",
                               .input = "u=30 m=0",
                               .got = "nan",
                               .expected = "1",
                               .replay = "ellcheck eval dn u=30 m=0",
                               .cells = {"sample.dn.region-" + std::to_string(399 - i)}});
  }
  return outcome;
}

TEST(GateOutput, LeadsWithGradesAndDefectsOnOneScreen) {
  const std::string text = gate_text(crowded_outcome(), false);
  EXPECT_THAT(text, ::testing::StartsWith("Grades of peer\n  faithful  K\n  wrong     dn\n"
                                          "20 defects, the most harmful first\n"
                                          "  1. wrong dn nd: gives NaN for u above 0\n"
                                          "       dn u=30 m=0 gives nan; right is 1\n"));
  EXPECT_THAT(text, AllOf(HasSubstr(" 20. wrong"), HasSubstr("FAIL sample.dn.region-399 "),
                          HasSubstr("more failed checks"), HasSubstr("UNDECIDED sample.dn.last"),
                          HasSubstr("NOTE dn [peer]: crashed")));
  EXPECT_LE(std::count(text.begin(), text.end(), '\n'), 48);
  EXPECT_THAT(gate_text(crowded_outcome(), false, Length::all),
              AllOf(HasSubstr("FAIL sample.dn.region-200 "), HasSubstr("dn: |u| below 1")));
}

TEST(GateOutput, TheSummaryAndJunitHaveThemToo) {
  EXPECT_THAT(gate_markdown(crowded_outcome()),
              AllOf(HasSubstr("| faithful | K |"), HasSubstr("| 1 | wrong | dn nd | u above 0 |")));
  EXPECT_THAT(gate_junit(crowded_outcome()),
              AllOf(HasSubstr(R"(<property name="grade.K" value="faithful"/>)"),
                    HasSubstr(R"(name="defect.20" value="wrong dn nd: gives NaN for u above 19)")));
}

}  // namespace
}  // namespace ellcheck::reports
