// The verdict on a table in the formats that programs read.

#include <fmt/format.h>

#include <cmath>
#include <reports/table.hpp>

#include "checks/model/json/encode.hpp"
#include "checks/model/verdict_count.hpp"
#include "text/escape.hpp"

namespace ellcheck::reports {
namespace table_data {
namespace {

using json::Document;

std::string_view grade_name(const Cell& cell) {
  return cell.grading ? name_of(cell.grading->grade) : "";
}

double max_ulp(const Cell& cell) {
  return cell.rule.tolerance && cell.unit != last_digit_unit ? cell.rule.tolerance->limit
                                                             : INFINITY;
}

/// The failing rows that have a number.
std::uint64_t over_budget(const Cell& cell, const TableColumn& column) {
  return column.failing - std::min(column.failing, cell.statistics.failures);
}

Document column_json(const Cell& cell, const TableColumn& column, const std::string& suggestion) {
  const Statistics& statistics = cell.statistics;
  auto worst = Document::array();
  for (const WorstPoint& point : cell.worst) {
    worst.push_back({{"line", point.line},
                     {"error", point.error},
                     {"input", point.input},
                     {"got", point.got},
                     {"expected", point.expected},
                     {"condition", point.condition.value_or(NAN)},
                     {"replay", point.replay},
                     {"last_digit", cell.unit == last_digit_unit ? point.error : NAN},
                     {"grade", point.grade ? name_of(*point.grade) : ""},
                     {"note", point.note}});
  }
  const auto measured = [&](double error) { return statistics.measured() > 0 ? error : NAN; };
  return {{"name", cell.row},
          {"verdict", name_of(cell.verdict)},
          {"unit", cell.unit},
          {"max", measured(statistics.max)},
          {"median", measured(statistics.median)},
          {"p99", measured(statistics.p99)},
          {"max_ulp", max_ulp(cell)},
          {"over_budget", over_budget(cell, column)},
          {"failures", statistics.failures},
          {"undecided", statistics.undecided},
          {"declined", statistics.declined},
          {"digits", column.digits},
          {"printed_to", column.printed_to},
          {"conventions", column.conventions},
          {"diagnosis", cell.diagnosis},
          {"worst", std::move(worst)},
          {"function", column.function},
          {"heading", column.heading},
          {"header_line", column.header_line},
          {"last_digit", column.last_digit.value_or(NAN)},
          {"suggestion", cell.verdict == Verdict::pass ? "" : suggestion},
          {"grade", grade_name(cell)}};
}

}  // namespace
}  // namespace table_data

std::string graded_table_csv(const Results& results) {
  using namespace table_data;
  std::string text =
      "column,verdict,rows,max,median,p99,max_ulp,over_budget,failures,undecided,digits,"
      "printed_to,conventions,diagnosis,function,last_digit,grade,unit,declined\n";
  for (std::size_t c = 0; c < results.cells.size(); ++c) {
    const Cell& cell = results.cells[c];
    const TableColumn& column = results.table.value().columns[c];
    const Statistics& s = cell.statistics;
    const auto measured = [&s](double error) { return s.measured() > 0 ? error : NAN; };
    text += fmt::format(
        "{},{},{},{},{},{},{},{},{},{},{},{},{},{},{},{},{},{},{}\n", csv_field(cell.row),
        name_of(cell.verdict), s.points, measured(s.max), measured(s.median), measured(s.p99),
        max_ulp(cell), over_budget(cell, column), s.failures, s.undecided, column.digits,
        csv_field(column.printed_to), join(column.conventions, " "), csv_field(cell.diagnosis),
        column.function, column.last_digit ? format_exactly(*column.last_digit) : "",
        grade_name(cell), cell.unit, s.declined);
  }
  for (const Unjudged& item : results.unjudged) {
    text += fmt::format("{},{},0,nan,nan,nan,nan,0,0,0,nan,,,{},,,,,0\n", csv_field(item.subject),
                        item.asked ? "undecided" : "set-aside", csv_field(item.reason));
  }
  return text;
}

std::string graded_table_json(const Results& results) {
  using json::Document;
  const GradedTable& table = results.table.value();
  auto columns = Document::array();
  for (std::size_t c = 0; c < results.cells.size(); ++c) {
    columns.push_back(
        table_data::column_json(results.cells[c], table.columns[c], table.suggestion));
  }
  auto unjudged = Document::array();
  auto set_aside = Document::array();
  for (const Unjudged& item : results.unjudged) {
    (item.asked ? unjudged : set_aside)
        .push_back({{"subject", item.subject}, {"reason", item.reason}});
  }
  const Document document{{"version", 2},
                          {"table", results.provenance.candidates.front().description},
                          {"rows", table.rows},
                          {"verdict", name_of(verdict_of(results))},
                          {"columns", std::move(columns)},
                          {"exact_inputs", table.exact_inputs},
                          {"tables", table.tables},
                          {"account", json::encode(results.account)},
                          {"unjudged", std::move(unjudged)},
                          {"set_aside", std::move(set_aside)},
                          {"suggestion", table.suggestion}};
  return document.dump(2, ' ', false, Document::error_handler_t::replace) + "\n";
}

}  // namespace ellcheck::reports
