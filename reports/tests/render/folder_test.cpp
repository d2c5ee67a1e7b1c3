#include <cstdlib>
#include <set>

#include <reports/summary.hpp>

#include "matchers.hpp"
#include "sample.hpp"

namespace ellcheck::reports {
namespace {

std::multiset<std::string> values_after(const std::string& page, const std::string& marker) {
  std::multiset<std::string> values;
  for (auto at = page.find(marker); at != std::string::npos; at = page.find(marker, at)) {
    at += marker.size();
    values.insert(page.substr(at, page.find('"', at) - at));
  }
  return values;
}

Results run_of(std::vector<Cell> cells) {
  return {.provenance = {.level = "quick", .candidates = {{"mine", ""}}},
          .cells = std::move(cells)};
}

TEST(Folder, HoldsEveryTableInBothFormatsAndEveryFigure) {
  const Written report{sample_results()};
  std::vector<std::string> expected{
      ".ellcheck-files",   "index.html",           "report.md",
      "results.json",      "figures/error-sn.svg", "figures/error-shares.svg",
      "tables/overview.md"};
  for (const std::string table :
       {"functions", "regions-jacobi", "cases-weierstrass", "conventions-roots",
        "conventions-of-lib", "matrix-eq-40", "motions-motions", "witnesses-equations",
        "paper-table-i", "errata", "claims"}) {
    expected.insert(expected.end(), {"tables/" + table + ".csv", "tables/" + table + ".tex"});
  }
  EXPECT_THAT(report.files(), ::testing::UnorderedElementsAreArray(expected));
  EXPECT_THAT(report.omissions(), IsEmpty());
  EXPECT_THAT(report.read("index.html"), HasSubstr("<svg"));
  for (const char* name : {"index.html", "report.md", "tables/functions.tex"}) {
    EXPECT_THAT(report.read(name),
                AllOf(HasSubstr("0.1.0"), HasSubstr("GCC 12.2.0"), HasSubstr("MPFR 4.2.0"),
                      HasSubstr("seed 18446744073709551615")))
        << name;
  }
}

TEST(Folder, EveryLinkHasOneTargetAndEveryCellALink) {
  Results results = sample_results();
  results.cells.push_back(sample_cell("lib", "SN", "ordinary", 0.5));  // its anchor would be sn's
  results.cells.push_back(results.cells.front());
  results.cells.back().key.region = "in-the-same-place";
  const std::string page = Written{results}.read("index.html");
  EXPECT_THAT(page, HasSubstr("#cell-sample-wp-plus-minus-lib"));
  const auto targets = values_after(page, " id=\"");
  const auto links = values_after(page, " href=\"#");
  for (const std::string& link : links) EXPECT_EQ(targets.count(link), 1) << link;
  const auto cells = values_after(page, "<dialog id=\"cell-");
  EXPECT_EQ(cells.size(), results.cells.size());
  for (const std::string& cell : cells) EXPECT_TRUE(links.contains("cell-" + cell)) << cell;
}

TEST(Folder, TablesShowTheCandidatesSideBySideWithMarks) {
  const Written report{sample_results()};
  EXPECT_THAT(report.read("report.md"),
              HasSubstr("| Region | sn: lib | sn: boost | dn: lib | dn: boost |\n"
                        "|---|--:|--:|--:|--:|\n"
                        "| ordinary | 0.5 | ✗ 3† | 0.49 | – |\n"
                        "| quarter-period | – | – | 0.501 | ✗ 1.8e13 |\n"));
  EXPECT_THAT(report.read("tables/regions-jacobi.tex"),
              AllOf(HasSubstr("\\toprule"),
                    HasSubstr(R"(ordinary & 0.5 & $\times$ 3\dag{} & 0.49 & {--} \\)")));
  EXPECT_THAT(report.read("tables/regions-jacobi.csv"),
              HasSubstr("\nsample.dn.quarter-period,lib,dn,quarter-period,pass,ulp,1,100,0,0,0,0."
                        "5001,0.25,0.375,0.99,u=1.5 m=0.25,"));
}

TEST(Folder, ThePaperHasItsTableMatrixAndErrata) {
  const Written report{sample_results()};
  EXPECT_THAT(report.read("report.md"), AllOf(HasSubstr("| (+,0) | ✗ 1/2, corrected to 1 | p |"),
                                              HasSubstr("| dlmf | ✗ fails |")));
  EXPECT_THAT(report.read("tables/errata.csv"),
              HasSubstr("Eq. (40),◐ conditional,Delta = g2^2 - 27*g3^2,\"g2=3 g3=-0.5: left side "
                        "20.25, right side 2.25\",Delta = g2^3"));
  EXPECT_THAT(report.read("index.html"),
              AllOf(HasSubstr("printed</small> 1/2</span>"), HasSubstr("<math><mi>Δ</mi>")));
}

TEST(Folder, AFormulaReadInOtherConventionsIsNoErratum) {
  Results results = sample_results();
  results.claims[0].id = "convention-delta";
  const Written report{results};
  EXPECT_THAT(report.read("tables/errata.csv"), lacks("Eq. (40)"));
  EXPECT_THAT(report.read("tables/matrix-convention-delta.csv"), HasSubstr("dlmf,✗ fails"));
}

TEST(Folder, AWideTableRoundsLargeErrorsUpToOneDigit) {
  std::vector<Cell> cells;
  for (const double max :
       {0.5, 999.0, 1000.0, 1001.0, 9.01e15, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0}) {
    cells.push_back(sample_cell("mine", std::to_string(cells.size()), "all", max));
  }
  EXPECT_THAT(Written{run_of(cells)}.read("report.md"),
              HasSubstr("| all | 0.5 | ✗ 999 | ✗ 1e3 | ✗ 2e3 | ✗ 1e16 | 1 |"));
}

TEST(Folder, TheOverviewTakesEachFunctionsWorstAndNamesNoCompiler) {
  EXPECT_THAT(Written{sample_results()}.read("tables/overview.md"),
              AllOf(HasSubstr("| | dn | 0.501 | 0 | 0 | ✗ 1.8e13 | 1% | 0 |"), lacks("GCC")));
}

TEST(Folder, WithoutGnuplotTheTablesStillCome) {
  const std::string path = std::getenv("PATH");
  setenv("PATH", "/nonexistent", 1);
  const Written report{sample_results()};
  setenv("PATH", path.c_str(), 1);
  EXPECT_THAT(report.omissions(), ElementsAre(HasSubstr("gnuplot-nox")));
  EXPECT_THAT(report.read("index.html"),
              AllOf(HasSubstr("2 figures left out"), HasSubstr("✗ 1.8e13"), lacks("figures/")));
}

TEST(Summary, NothingUndecidedOrEmptyPasses) {
  Cell open = sample_cell("mine", "sn", "a", 0.5);
  open.verdict = Verdict::undecided;
  const Cell good = sample_cell("mine", "sn", "b", 0.5);
  EXPECT_THAT(terminal_summary(run_of({good}), false), HasSubstr("PASS mine"));
  EXPECT_THAT(terminal_summary(run_of({good, open}), false), HasSubstr("UNDECIDED mine"));
  EXPECT_THAT(terminal_summary(run_of({good, sample_cell("unlisted", "sn", "b", 9)}), false),
              HasSubstr("FAIL unlisted"));
  EXPECT_THAT(Written{run_of({})}.read("index.html"), AllOf(HasSubstr("UNDECIDED"), lacks("PASS")));
}

TEST(Changes, SortsCellsIntoWorseBetterNewAndMissing) {
  const auto cell = [](const char* region, double max) {
    return sample_cell("mine", "sn", region, max);
  };
  Cell mixed = cell("mixed", 2);
  mixed.statistics.failures = 1;
  const Results before = run_of(
      {cell("up", 0.5), cell("down", 9), cell("same", 0.5), cell("mixed", 9), cell("gone", 0.5)});
  const Results now =
      run_of({cell("up", 4), cell("down", 0.5), cell("same", 0.5), mixed, cell("added", 0.5)});
  EXPECT_THAT(terminal_summary(now, false, &before),
              HasSubstr("2 cells worse, 1 better, 1 unchanged, 1 new, 1 no longer measured"));
  const Written report{now, &before};
  EXPECT_THAT(report.read("tables/changes-worse.csv"),
              AllOf(HasSubstr("sample.sn.up,mine,✗ 4,greatest error 0.5 → 4"),
                    HasSubstr("without a value 0 → 1")));
  EXPECT_THAT(report.read("tables/changes-better.csv"), HasSubstr("0.5,\"was 9 ulp"));
  EXPECT_THAT(report.read("tables/changes-missing.csv"), HasSubstr("sample.sn.gone"));
}

TEST(Changes, ASmallerMaximumDoesNotHideALargerMedian) {
  const Results before = run_of({sample_cell("mine", "sn", "a", 9)});
  Results now = before;
  now.cells[0].statistics.max = 8;
  now.cells[0].statistics.median = 7;
  EXPECT_THAT(terminal_summary(now, false, &before), HasSubstr("1 cell worse, 0 better"));
}

TEST(Changes, NoticesOtherPointsAndChangedVerdicts) {
  Results before = sample_results();
  before.provenance.seed = 1;
  before.claims[0].corrected->verdict = FormulaVerdict::fails;
  EXPECT_THAT((Written{sample_results(), &before}.read("report.md")),
              AllOf(HasSubstr("Its points were others"),
                    HasSubstr("| Eq. (40) | as corrected | ✗ fails | ✓ holds |")));
}

}  // namespace
}  // namespace ellcheck::reports
