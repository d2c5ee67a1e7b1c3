#include <fmt/format.h>

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <map>
#include <reports/account.hpp>
#include <reports/table.hpp>

#include "checks/support/text.hpp"
#include "text/escape.hpp"
#include "text/wording.hpp"

namespace ellcheck::reports {
namespace table_text {
namespace {

/// "stable", "4 ulp at most", "the printed digits"
std::string rule_text(const Rule& rule) {
  std::vector<std::string> parts;
  if (rule.grade) parts.emplace_back(name_of(*rule.grade));
  if (rule.tolerance) parts.push_back(rule.tolerance->reason);
  return join(parts, " and ");
}

std::string column_lines(const Results& results) {
  std::size_t width = 8;
  for (const Cell& cell : results.cells) width = std::max(width, plain_line(cell.row).size());
  const auto line = [width](std::string_view name, std::string_view verdict,
                            std::string_view failing, std::string_view digits,
                            std::string_view grade, std::string_view max, std::string_view rule) {
    return fmt::format("{:<{}} {:<9} {:>12} {:>12} {:>9}  {:<26} {}\n", name, width, verdict,
                       failing, digits, grade, max, rule);
  };
  std::string text = line("column", "verdict", "failing rows", "right digits", "grade",
                          "greatest error", "held to");
  for (std::size_t c = 0; c < results.cells.size(); ++c) {
    const Cell& cell = results.cells[c];
    const TableColumn& column = results.table->columns[c];
    const Statistics& counts = cell.statistics;
    const bool is_open = counts.undecided > 0 && column.last_digit;  // its ulps are not known
    const bool has_figures = counts.measured() + counts.failures > 0 || is_open;
    const std::string max =
        counts.failures > 0 ? "no number"
        : is_open ? fmt::format("{} {}", format_error(*column.last_digit), last_digit_unit)
                  : fmt::format("{} {}", format_error(counts.max), cell.unit);
    const std::string digits =
        std::isinf(column.digits) ? "all" : fmt::format("{:.1f}", column.digits);
    text += line(plain_line(cell.row), name_of(cell.verdict), std::to_string(column.failing),
                 has_figures ? digits : "-",
                 cell.grading && !is_open ? name_of(cell.grading->grade) : "-",
                 has_figures ? max : "-", rule_text(cell.rule));
  }
  return text;
}

/// Columns with the same remark share a line.
std::string remarks(const Results& results) {
  const GradedTable& table = *results.table;
  std::map<std::string, std::vector<std::string>> names;
  for (std::size_t c = 0; c < results.cells.size(); ++c) {
    const Cell& cell = results.cells[c];
    const TableColumn& column = table.columns[c];
    if (!column.printed_to.empty()) names["printed to " + column.printed_to].push_back(cell.row);
    if (cell.verdict == Verdict::fail && cell.unit == last_digit_unit &&
        column.digits > DBL_DIG + 1) {
      names["as right as doubles can be; --digits or --max-ulp says how much to demand"].push_back(
          cell.row);
    }
    if (!column.conventions.empty())
      names["in the convention of " + join(column.conventions, " or ") +
            (cell.verdict == Verdict::fail ? "; 'ellcheck identify TABLE' states the table's own"
                                           : "")]
          .push_back(cell.row);
    if (const auto declined = cell.statistics.declined; declined > 0) {
      names[fmt::format("no value in {}, where none is owed", counted(declined, "row"))].push_back(
          cell.row);
    }
  }
  if (!table.exact_inputs.empty())
    names["read exactly as written, not as doubles"] = table.exact_inputs;
  std::string text;
  for (const auto& [remark, columns] : names)
    text += fmt::format("{}: {}\n", plain_line(join(columns, ", ")), remark);
  if (const std::string& type = results.provenance.candidates.front().type;
      type != CandidateInfo{}.type) {
    text += fmt::format("the numbers and the ulps are those of the type {}\n", type);
  }
  if (table.rounded_inputs) {
    text +=
        "each input stands for any number that prints so; right digits count from the inputs as "
        "written\n";
  }
  return text.empty() ? "" : "\n" + text;
}

std::string fault_in(const WorstPoint& point, const Cell& cell) {
  if (std::isinf(point.error)) return "the wrong kind of value";
  return fmt::format("{}off by {} {}, with {}; needed {}",
                     point.grade ? fmt::format("{}: ", name_of(*point.grade)) : "",
                     format_error(point.error), cell.unit, point.note, rule_text(cell.rule));
}

std::string bad_rows(const Cell& cell, const TableColumn& column) {
  std::string text;
  for (std::size_t r = 0; r < cell.worst.size() && r < column.failing + cell.statistics.undecided;
       ++r) {
    const WorstPoint& point = cell.worst[r];
    const bool fails = r < column.failing;
    text += fmt::format(
        "\n{} {}, line {}: {}\n", verdict_word(fails ? Verdict::fail : Verdict::undecided),
        plain_line(cell.row), point.line, fails ? fault_in(point, cell) : point.note);
    text += fmt::format("  input      {}\n  got        {}\n  expected   {}\n",
                        plain_line(point.input), point.got, point.expected);
    if (point.condition) text += fmt::format("  condition  {}\n", format_error(*point.condition));
    text += fmt::format("  replay     {}\n", plain_line(point.replay));
  }
  return text;
}

}  // namespace
}  // namespace table_text

std::string graded_table_text(const Results& results) {
  const GradedTable& table = results.table.value();
  std::string text = table_text::column_lines(results) + table_text::remarks(results);
  for (std::size_t c = 0; c < results.cells.size(); ++c)
    text += table_text::bad_rows(results.cells[c], table.columns[c]);
  text += "\n";
  for (const Cell& cell : results.cells) {
    if (!cell.diagnosis.empty())
      text += fmt::format("Diagnosis of {}: {}.\n", plain_line(cell.row), cell.diagnosis);
  }
  text += account_text(results);
  if (!table.suggestion.empty()) text += fmt::format("Try: {}\n", plain_line(table.suggestion));
  return fmt::format("{}{} {}: {} row{}{}\n", text, verdict_word(verdict_of(results)),
                     results.provenance.candidates.front().description, table.rows,
                     table.rows == 1 ? "" : "s",
                     table.tables > 1 ? fmt::format(" in {} tables", table.tables) : "");
}

}  // namespace ellcheck::reports
