#include "grade_output.hpp"

#include <fmt/format.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "checks/support/text.hpp"

namespace ellcheck::cli {
namespace {

std::string csv_quoted(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

std::string_view grade_name(std::optional<Grade> grade) { return grade ? name_of(*grade) : ""; }

std::string csv_cell(const std::string& text) {
  return text.find_first_of(",\"") == std::string::npos ? text : csv_quoted(text);
}

nlohmann::ordered_json column_json(const GradedColumn& column) {
  const Statistics& statistics = column.statistics;
  auto worst = nlohmann::ordered_json::array();
  for (const WorstRow& row : column.worst) {
    const WorstPoint& point = row.point;
    worst.push_back({{"line", row.line},
                     {"error", point.error},
                     {"input", point.input},
                     {"got", point.got},
                     {"expected", point.expected},
                     {"condition", point.condition.value_or(NAN)},
                     {"replay", point.replay},
                     {"last_digit", row.last_digit.value_or(NAN)},
                     {"grade", grade_name(row.grade)}});
  }
  return {{"name", column.name},
          {"verdict", name_of(column.verdict)},
          {"max", statistics.max},
          {"median", statistics.median},
          {"p99", statistics.p99},
          {"max_ulp", column.max_ulp},
          {"over_budget", statistics.over_budget},
          {"failures", statistics.failures},
          {"undecided", statistics.undecided},
          {"digits", digits_shown(column.digits)},
          {"printed_to", column.printed_to},
          {"conventions", column.conventions},
          {"diagnosis", column.diagnosis},
          {"worst", std::move(worst)},
          {"function", column.function},
          {"heading", column.heading},
          {"header_line", column.header_line},
          {"last_digit", column.last_digit.value_or(NAN)},
          {"suggestion", column.suggestion},
          {"grade", grade_name(column.grade())}};
}

}  // namespace

double digits_shown(double digits) { return std::floor(digits * 10) / 10; }

std::string grade_as_csv(const GradedFile& graded) {
  std::string text =
      "column,verdict,rows,max,median,p99,max_ulp,over_budget,failures,undecided,digits,"
      "printed_to,conventions,diagnosis,function,last_digit,grade\n";
  for (const GradedColumn& column : graded.columns) {
    const Statistics& s = column.statistics;
    text += fmt::format(
        "{},{},{},{},{},{},{},{},{},{},{},{},{},{},{},{},{}\n", csv_cell(column.name),
        name_of(column.verdict), s.points, s.max, s.median, s.p99, column.max_ulp, s.over_budget,
        s.failures, s.undecided, digits_shown(column.digits), csv_quoted(column.printed_to),
        join(column.conventions, " "), csv_quoted(column.diagnosis), column.function,
        column.last_digit ? format_exactly(*column.last_digit) : "", grade_name(column.grade()));
  }
  for (const Unjudged& entry : graded.unjudged) {
    text += fmt::format("{},undecided,0,nan,nan,nan,nan,0,0,0,nan,,,{},,,\n",
                        csv_cell(entry.subject), csv_quoted(entry.reason));
  }
  return text;
}

std::string grade_as_json(const GradedFile& graded, Verdict verdict) {
  using Json = nlohmann::ordered_json;
  auto columns = Json::array();
  for (const GradedColumn& column : graded.columns) columns.push_back(column_json(column));
  auto unjudged = Json::array();
  for (const Unjudged& entry : graded.unjudged) {
    unjudged.push_back({{"subject", entry.subject}, {"reason", entry.reason}});
  }
  auto first_passed_over = Json::array();
  for (const auto& [line, text, more] : graded.passed_over.first) {
    first_passed_over.push_back({{"line", line}, {"text", text}});
  }
  const Json document{
      {"version", 1},
      {"table", graded.table},
      {"rows", graded.rows},
      {"verdict", name_of(verdict)},
      {"columns", std::move(columns)},
      {"exact_inputs", graded.exact_inputs},
      {"ignored", graded.ignored},
      {"tables", graded.tables},
      {"unjudged", std::move(unjudged)},
      {"assumptions", graded.assumptions},
      {"passed_over",
       {{"count", graded.passed_over.count}, {"first", std::move(first_passed_over)}}}};
  return document.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace ellcheck::cli
