#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "checks/catalogue/known_types.hpp"
#include "checks/judge/grading/neighbourhood.hpp"
#include "checks/judge/provenance.hpp"
#include "checks/support/text.hpp"
#include "checks/tables/grade/grade.hpp"

namespace ellcheck {
namespace {

Cell cell_of_column(const GradedColumn& column, const TableRules& rules,
                    const std::string& candidate) {
  Cell cell{.key = {"table", column.name, "rows"},
            .candidate = candidate,
            .table = "Columns of the table",
            .row = column.name,
            .column = "all rows",
            .description = "the table's own inputs",
            .rule = {.tolerance =
                         Tolerance{column.max_ulp, "the greatest error that 'grade' was to pass"}},
            .statistics = column.statistics,
            .verdict = column.verdict};
  std::replace(cell.key.subject.begin(), cell.key.subject.end(), ' ', '-');
  if (!column.printed_to.empty()) {
    cell.note = fmt::format("printed to {}; ulps count beyond that rounding", column.printed_to);
  }
  if (rules.digits) {
    // One unit of the digit is at most this many ulps.
    const double ulps = std::ldexp(std::pow(10.0, 1 - *rules.digits),
                                   static_cast<int>(rules.inputs.type.precision));
    cell.rule.tolerance = {std::min(column.max_ulp, read_real(format_error(ulps)).value().value),
                           fmt::format("every result was to have {} right digits", *rules.digits)};
  }
  if (rules.require && !rules.digits && !rules.max_ulp) {
    cell.rule.tolerance = {
        *rules.require == Grade::rounded    ? 0.5
        : *rules.require == Grade::faithful ? 1
                                            : stable_ulps,
        fmt::format("every result was to be {} or better", name_of(*rules.require))};
  }
  if (column.grade() && !column.function_id.empty()) {
    cell.grading = Grading{column.function_id, column.grades.worst(), column.grades};
  }
  if (column.verdict == Verdict::undecided && !column.diagnosis.empty())
    cell.note = column.diagnosis;
  if (!column.conventions.empty()) cell.details.push_back({"convention", column.conventions[0]});
  for (const WorstRow& row : column.worst) {
    WorstPoint& point = cell.worst.emplace_back(row.point);
    point.note = fmt::format("line {}", row.line);
    if (std::isnan(point.error)) point.error = 0;  // undecided, as in any other cell
  }
  return cell;
}

/// Two columns of one function share a grade.
void add_grade(const Cell& cell, std::vector<FunctionGrade>& grades) {
  if (!cell.grading) return;
  auto grade = std::find_if(grades.begin(), grades.end(), [&](const FunctionGrade& other) {
    return other.function == cell.grading->function;
  });
  if (grade == grades.end()) grade = grades.insert(grade, {cell.candidate, cell.grading->function});
  grade->counts.add(cell.grading->counts);
  grade->grade = grade->counts.worst();
  grade->undecided += cell.statistics.undecided;
}

}  // namespace

Results as_results(const GradedFile& graded, const std::string& command) {
  const std::string candidate = "table";
  Results results{.provenance = provenance_of_command(command)};
  results.provenance.candidates = {{candidate, graded.table}};
  results.provenance.candidates[0].type = name_of(graded.rules.inputs.type);
  for (const GradedColumn& column : graded.columns) {
    results.cells.push_back(cell_of_column(column, graded.rules, candidate));
    add_grade(results.cells.back(), results.grades);
    if (!column.diagnosis.empty()) {
      results.findings.push_back({candidate, column.name, column.diagnosis, column.suggestion});
    }
  }
  std::stable_sort(
      results.grades.begin(), results.grades.end(),
      [](const FunctionGrade& a, const FunctionGrade& b) { return a.grade > b.grade; });
  results.unjudged = graded.unjudged;
  return results;
}

}  // namespace ellcheck
