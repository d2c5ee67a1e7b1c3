#include "sample.hpp"

#include <unistd.h>

#include <algorithm>
#include <cmath>

#include <reports/folder.hpp>

#include "checks/support/files.hpp"

namespace ellcheck::reports {
namespace {

Claim sample_erratum() {
  const Counterexample example{"g2=3 g3=-0.5", "20.25", "2.25",
                               "ellcheck audit --formula 'Delta = g2^2 - 27*g3^2'"};
  return {.id = "eq-40",
          .source = "Section III",
          .place = "Eq. (40)",
          .summary = "the discriminant",
          .conditions = "g2 > 0",
          .note = "A misprinted power.",
          .printed =
              FormulaResult{.formula = "Delta = g2^2 - 27*g3^2",
                            .mathml = "<math><mi>Δ</mi><mo>=</mo></math>",
                            .verdict = FormulaVerdict::conditional,
                            .expected = FormulaVerdict::conditional,
                            .cells = {{"(-,+)", "brizard", FormulaVerdict::holds},
                                      {"(-,+)", "dlmf", FormulaVerdict::fails, "by much", example}},
                            .counterexample = example,
                            .extent = "holds for g2 = 1",
                            .repairs = {"Delta = g2^3 - 27*g3^2"}},
          .corrected =
              FormulaResult{.formula = "Delta = g2^3 - 27*g3^2", .verdict = FormulaVerdict::holds},
          .job = 7};
}

Claim sample_table_entry(const char* column, const char* printed, const std::string& corrected) {
  const FormulaVerdict verdict = corrected.empty() ? FormulaVerdict::holds : FormulaVerdict::fails;
  return {.id = std::string{"table-1-"} + column,
          .place = "Table I",
          .printed = FormulaResult{.formula = std::string{column} + " = " + printed,
                                   .verdict = verdict,
                                   .expected = verdict},
          .table_place = TablePlace{"Table I", "(+,0)", column, printed, corrected}};
}

Cell placed(Cell cell, Section section, const char* table) {
  cell.section = section;
  cell.table = table;
  return cell;
}

}  // namespace

Cell sample_cell(const std::string& candidate, const std::string& function,
                 const std::string& region, double max) {
  const bool over = max > 1;
  return {.key = {"sample", function, region},
          .candidate = candidate,
          .table = "Jacobi",
          .row = function,
          .column = region,
          .description = "points of " + region,
          .rule = {.tolerance = Tolerance{1, "one rounding"}},
          .statistics = {.points = 100,
                         .over_budget = over ? 1U : 0U,
                         .max = max,
                         .median = 0.25,
                         .p99 = 0.375,
                         .correctly_rounded = 0.99,
                         .histogram = {{0.375, 99}, {max, 1}}},
          .verdict = over ? Verdict::fail : Verdict::pass,
          .worst = {{.error = max,
                     .input = "u=1.5 m=0.25",
                     .got = "0.86",
                     .expected = "0.87",
                     .condition = 0.1,
                     .replay = "ellcheck eval " + function + " u=1.5 m=0.25 --impl " + candidate}}};
}

Results sample_results() {
  Cell broken = sample_cell("boost", "sn", "ordinary", 3);
  broken.statistics.failures = 2;
  broken.statistics.undecided = 1;
  broken.statistics.unclaimed = 4;
  broken.note = "derived";
  broken.details = {{"drift", "1e-9"}};
  broken.worst.insert(broken.worst.begin(),
                      {.error = INFINITY, .input = "u=2 m=1", .got = "nan", .note = "lost"});
  return {
      .provenance = {"0.1.0",
                     "GCC 12.2.0",
                     "MPFR 4.2.0",
                     "standard",
                     18446744073709551615U,
                     {{"lib", "our library"}, {"boost", "Boost.Math 1.74"}},
                     {"sn", "dn"},
                     "00ff",
                     "ellcheck report"},
      .cells = {sample_cell("lib", "sn", "ordinary", 0.5),
                sample_cell("lib", "dn", "quarter-period", 0.5001),
                sample_cell("lib", "dn", "ordinary", 0.49), broken,
                sample_cell("boost", "dn", "quarter-period", 1.8e13),
                placed(sample_cell("lib", "wp", "(+,-)", 0.5), Section::cases, "Weierstrass"),
                placed(sample_cell("lib", "(+,-)", "dlmf", 0.5), Section::conventions, "Roots"),
                placed(sample_cell("lib", "sn", "ode", 0.5), Section::witnesses, "Equations"),
                placed(sample_cell("lib", "pendulum", "swinging", 0.5), Section::motions,
                       "Motions"),
                placed(sample_cell("lib", "kdv", "soliton", 0.5), Section::motions, "Motions")},
      .claims = {sample_erratum(),
                 sample_table_entry("e1", "1/2", "1"),
                 sample_table_entry("w1", "p", ""),
                 {.id = "wording", .place = "Fig. 9", .note = "These are rotations."}},
      .findings = {{"boost", "dn", "it takes k for m", "ellcheck eval dn u=1 m=0.5"}},
      .figures = {{.id = "error-sn",
                   .title = "Error of sn",
                   .caption = "Against u.",
                   .group = FigureGroup::errors,
                   .x = {"u"},
                   .y = {"ulps", true, 0.01, 100},
                   .series = {{"lib", {1, 2, 3}, {0.1, NAN, -INFINITY}, SeriesStyle::points}}}}};
}

Results results_worded(const std::string& text) {
  Results results = sample_results();
  const auto word = [&](auto&... places) { ((places = text), ...); };
  Provenance& run = results.provenance;
  word(run.version, run.compiler, run.reference, run.level, run.only[0], run.settings, run.command,
       run.candidates[1].name, run.candidates[1].description);
  Cell& cell = results.cells[3];
  word(cell.key.subject, cell.candidate, cell.table, cell.row, cell.column, cell.description,
       cell.unit, cell.note, cell.rule.tolerance->reason, cell.details[0].label,
       cell.details[0].value);
  for (WorstPoint& point : cell.worst)
    word(point.input, point.got, point.expected, point.note, point.replay);
  word(results.cells[4].candidate, results.cells.back().row, results.cells.back().column);
  Claim& claim = results.claims[0];
  FormulaResult& form = *claim.printed;
  word(claim.id, claim.place, claim.summary, claim.conditions, claim.note, form.formula,
       form.mathml, form.extent, form.repairs[0], form.cells[1].convention,
       form.counterexample->input, form.counterexample->left, form.counterexample->right,
       form.counterexample->replay, claim.corrected->formula);
  TablePlace& place = *results.claims[1].table_place;
  word(place.table, place.row, place.column, place.printed, place.corrected);
  Finding& finding = results.findings[0];
  word(finding.candidate, finding.subject, finding.message, finding.replay);
  Figure& figure = results.figures[0];
  word(figure.id, figure.title, figure.caption, figure.x.label, figure.y.label,
       figure.series[0].label);
  return results;
}

Written::Written(const Results& results, const Results* earlier) {
  std::string pattern = std::filesystem::temp_directory_path() / "ellcheck-report-XXXXXX";
  folder_ = mkdtemp(pattern.data());
  omissions_ = write_report(results, folder_, earlier);
}

Written::~Written() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

std::string Written::read(const std::string& name) const { return read_file(folder_ / name); }

std::string Written::read_all(const std::string& extension) const {
  std::string text;
  for (const std::string& name : files()) {
    if (name.ends_with(extension)) text += read(name);
  }
  return text;
}

std::vector<std::string> Written::files() const {
  std::vector<std::string> names;
  for (const auto& file : std::filesystem::recursive_directory_iterator{folder_}) {
    if (file.is_regular_file()) names.push_back(file.path().lexically_relative(folder_));
  }
  std::sort(names.begin(), names.end());
  return names;
}

}  // namespace ellcheck::reports
