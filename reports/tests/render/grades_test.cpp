#include <reports/summary.hpp>

#include "matchers.hpp"
#include "sample.hpp"

namespace ellcheck::reports {
namespace {

/// K and E are faithful, sn is stable in spite of 1e9 ulps, dn has a defect, and wp is derived.
Results graded_run() {
  Results results{.provenance = {.level = "quick", .candidates = {{"mine", ""}}}};
  const auto add = [&](const char* function, double max, Grade grade) {
    results.cells.push_back(sample_cell("mine", function, "ordinary", max));
    results.cells.back().grading = Grading{.function = function, .grade = grade};
    results.grades.push_back({.candidate = "mine", .function = function, .grade = grade});
  };
  add("K", 0.9, Grade::faithful);
  add("sn", 1e9, Grade::stable);
  add("dn", 1e6, Grade::unstable);
  add("E", 0.8, Grade::faithful);
  results.cells.push_back(sample_cell("mine", "wp", "ordinary", 1e15));
  results.cells.back().derived = true;
  results.defects = {{.candidate = "mine",
                      .functions = {"dn"},
                      .grade = Grade::unstable,
                      .where = "u <near> K",
                      .what = "loses 6 digits",
                      .replay = "ellcheck eval dn u=1.7 m=0.25"}};
  return results;
}

TEST(Grades, ComeFirstWithTheDefects) {
  const Written report{graded_run()};
  const std::string text = report.read("report.md");
  EXPECT_THAT(text, AllOf(HasSubstr("| K, E | faithful |\n| sn | stable |\n| dn | unstable |\n"),
                          lacks("Worst findings")));
  EXPECT_LT(text.find("### Defects"), text.find("## Regions"));
  EXPECT_THAT(report.read("tables/grades.csv"), HasSubstr("\nmine,sn,stable,"));
  EXPECT_THAT(report.read("index.html"), AllOf(HasSubstr("u &lt;near&gt; K"),
                                               HasSubstr("<kbd>ellcheck eval dn u=1.7 m=0.25")));
  EXPECT_THAT(terminal_summary(graded_run(), false),
              AllOf(HasSubstr("2 faithful, 1 stable, 1 unstable; 1 defect"),
                    HasSubstr("worst: dn: loses 6 digits for u <near> K")));
}

TEST(Grades, ColourTheHeatMapsWhichKeepTheUlps) {
  const std::string page = Written{graded_run()}.read("index.html");
  for (const char* entry : {R"(class="stable"><a href="#cell-sample-sn-ordinary-mine">1e9*<)",
                            R"(class="h3"><a href="#cell-sample-dn-ordinary-mine">✗ 1e6<)",
                            "class=\"muted\"><a href=\"#cell-sample-wp-ordinary-mine\">(1e15)<"}) {
    EXPECT_THAT(page, HasSubstr(entry));
  }
}

TEST(Grades, DoNotHideAFailureThatHasNoGrade) {
  Results results = graded_run();
  results.cells.erase(results.cells.begin() + 2);
  results.grades.erase(results.grades.begin() + 2);
  results.defects.clear();
  EXPECT_THAT(Written{results}.read("index.html"), HasSubstr(">no defect<"));
  results.cells.push_back(sample_cell("mine", "pendulum", "swinging", 5));
  EXPECT_THAT(Written{results}.read("index.html"),
              AllOf(lacks(">no defect<"), HasSubstr("open><summary>Worst findings")));
}

}  // namespace
}  // namespace ellcheck::reports
