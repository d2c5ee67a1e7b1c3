#include <reports/gate.hpp>

#include "matchers.hpp"
#include "sample.hpp"

namespace ellcheck::reports {
namespace {

Results mixed_outcome() {
  Results results{.provenance = {.level = "quick", .candidates = {{"boost"}}},
                  .cells = {sample_cell("boost", "sn", "ordinary", 3),
                            sample_cell("boost", "dn", "quarter-period", 1.8e13)},
                  .unjudged = {{"boost", "cn", "no answer"}},
                  .account = {{"boost", Item::function, 77, 2, 74}}};
  results.cells[0].baseline = BaselineStanding{.known_fault = true};
  return results;
}

TEST(GateOutput, TextPutsFailuresFirstAndCountsAtTheEnd) {
  EXPECT_THAT(gate_text(mixed_outcome(), false),
              AllOf(::testing::StartsWith(
                        "FAIL sample.dn.quarter-period [boost]: 1.8e13 ulp, budget 1\n  input "),
                    HasSubstr("UNDECIDED cn [boost]: not judged: no answer\n"),
                    HasSubstr("\nFAIL boost: 1 failed, 1 undecided, 1 passed; the passes include 1 "
                              "known fault; not judged: cn")));
}

TEST(GateOutput, EveryFormatShowsTheAccount) {
  const Results results = mixed_outcome();
  const std::string account = "2 of 77 functions judged, 74 set aside, 1 not judged";
  const Written report{results};
  for (const std::string& text :
       {gate_text(results, false), gate_junit(results), gate_markdown(results),
        report.read("index.html"), report.read("report.md")}) {
    EXPECT_THAT(text, AllOf(HasSubstr(account), HasSubstr("no answer")));
  }
  EXPECT_THAT(gate_json(results), HasSubstr(R"("given":77,"judged":2,"set_aside":74)"));
}

TEST(GateOutput, JunitCountsTheUndecidedAndTheEmptyAsErrors) {
  EXPECT_THAT(gate_junit(mixed_outcome()),
              AllOf(HasSubstr(R"(tests="3" failures="1" errors="1")"),
                    HasSubstr(R"(<failure message="1.8e13 ulp, budget 1">)")));
  EXPECT_THAT(gate_junit({}), HasSubstr(R"(tests="1" failures="0" errors="1")"));
}

TEST(GateOutput, MarkdownStaysShortEnoughForAComment) {
  Results outcome = mixed_outcome();
  outcome.cells.resize(1001, outcome.cells.back());
  const std::string summary = gate_markdown(outcome);
  EXPECT_THAT(summary, AllOf(HasSubstr("ellcheck gate: FAIL"), HasSubstr("And 991 more")));
  EXPECT_LT(summary.size(), 4000);
}

}  // namespace
}  // namespace ellcheck::reports
