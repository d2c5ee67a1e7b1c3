#include <fmt/format.h>

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <map>

#include "checks/catalogue/known_types.hpp"
#include "checks/support/text.hpp"
#include "grade_output.hpp"

namespace ellcheck::cli {
namespace {

std::string shouted(Verdict verdict) {
  return verdict == Verdict::pass ? "PASS" : verdict == Verdict::fail ? "FAIL" : "UNDECIDED";
}

/// Whether its last digit is no finer than a double's, and so is the natural unit of its errors.
bool is_printed_short(const GradedColumn& column) {
  return column.last_digit && column.printed_digits <= DBL_DIG + 1;
}

std::string column_table(const GradedFile& graded) {
  std::size_t width = 8;
  for (const GradedColumn& column : graded.columns) width = std::max(width, column.name.size());
  const bool any_printed =
      std::any_of(graded.columns.begin(), graded.columns.end(), is_printed_short);
  const auto line = [&](std::string_view name, std::string_view verdict, std::string_view max,
                        std::string_view median, std::string_view allowed, std::string_view failing,
                        std::string_view digits, std::string_view grade,
                        std::string_view last_digit) {
    return fmt::format("{:<{}} {:<9} {:>9} {:>10} {:>8} {:>12} {:>12} {:>9}{}\n", name, width,
                       verdict, max, median, allowed, failing, digits, grade,
                       any_printed ? fmt::format(" {:>17}", last_digit) : "");
  };
  std::string text = line("column", "verdict", "max ulp", "median ulp", "allowed", "failing rows",
                          "right digits", "grade", "off in last digit");
  for (const GradedColumn& column : graded.columns) {
    const Statistics& statistics = column.statistics;
    const bool measured = statistics.points > statistics.failures + statistics.undecided;
    const auto figure = [measured](double error) { return measured ? format_error(error) : "-"; };
    const std::string digits =
        std::isinf(column.digits) ? "all" : fmt::format("{:.1f}", digits_shown(column.digits));
    text +=
        line(column.name, name_of(column.verdict),
             statistics.failures > 0 ? "inf" : figure(statistics.max), figure(statistics.median),
             std::isinf(column.max_ulp) ? "-" : fmt::format("{:g}", column.max_ulp),
             std::to_string(statistics.failures + statistics.over_budget),
             measured || statistics.failures > 0 ? digits : "-",
             column.grade() ? name_of(*column.grade()) : "-",
             is_printed_short(column) ? figure(*column.last_digit) : "-");
  }
  return text;
}

/// What was really judged, of all the digits that are printed.
std::string remark_on_digits(const GradedColumn& column, const TableRules& rules) {
  const std::string printed = column.printed_to.empty() ? "" : "printed to " + column.printed_to;
  if (rules.digits) {
    return fmt::format("{}{}judged to {} digits", printed, printed.empty() ? "" : ", and ",
                       *rules.digits);
  }
  if (printed.empty()) return "";
  if (rules.require) return printed + ": ulps count beyond the rounding";
  const NumberType& type = rules.inputs.type;
  const double judged =
      -std::log10(std::ldexp(column.max_ulp, 1 - static_cast<int>(type.precision)));
  if (column.printed_digits <= judged + 1.5) {
    return printed + ", and judged to that: ulps count beyond the rounding";
  }
  if (column.verdict != Verdict::pass) return printed + ": ulps count beyond the rounding";
  const bool all_right = std::isinf(column.digits) || column.last_digit.value_or(1) < 1;
  return fmt::format(
      "{}, of which {} are right; the verdict covers only {:g} ulp of {}, about "
      "{:.0f} digits, and --digits N demands more",
      printed, all_right ? "all" : fmt::format("about {:.0f}", column.digits), column.max_ulp,
      type == NumberType{} ? "a double" : "the type " + name_of(type), std::max(judged, 0.0));
}

/// Columns with the same remark share a line.
std::string remarks(const GradedFile& graded) {
  std::map<std::string, std::vector<std::string>> names;
  for (const GradedColumn& column : graded.columns) {
    if (const auto remark = remark_on_digits(column, graded.rules); !remark.empty()) {
      names[remark].push_back(column.name);
    }
    if (!column.conventions.empty()) {
      names["in the convention of " + join(column.conventions, " or ")].push_back(column.name);
    }
  }
  std::string text;
  for (const auto& [remark, columns] : names) {
    text += fmt::format("{}: {}\n", join(columns, ", "), remark);
  }
  if (const NumberType& type = graded.rules.inputs.type; type != NumberType{}) {
    text += fmt::format("the numbers and the ulps are those of the type {}\n", name_of(type));
  }
  if (!graded.exact_inputs.empty()) {
    text += join(graded.exact_inputs, ", ") + ": read exactly as written, not as doubles\n";
  }
  if (graded.rules.rounded == RoundedInputs::all) {
    text +=
        "each input stands for any number that prints so; right digits count from the inputs "
        "as written\n";
  }
  for (const std::string& assumption : graded.assumptions) text += assumption + "\n";
  if (!graded.ignored.empty()) text += "not judged: " + join(graded.ignored, ", ") + "\n";
  if (graded.passed_over.count > 0) text += describe(graded.passed_over) + "\n";
  return text;
}

std::string fault_in(const WorstRow& row, const GradedColumn& column, const TableRules& rules) {
  const double error = row.point.error;
  if (row.verdict == Verdict::undecided) {
    return column.printed_digits == 0 && !column.printed_to.empty()
               ? "no digit to judge"
               : "the reference could not settle the value";
  }
  if (std::isinf(error)) return "the wrong kind of value";
  if (error <= column.max_ulp && rules.require && row.grade > rules.require) {
    return fmt::format("{}, with {:.1f} right digits; needed {}", name_of(*row.grade),
                       digits_shown(row.digits), name_of(*rules.require));
  }
  if (error <= column.max_ulp) {
    return fmt::format("{:.1f} right digits, needed {}", digits_shown(row.digits),
                       rules.digits.value_or(0));
  }
  std::string in_ulps = fmt::format("{} ulp, allowed {:g}", format_error(error), column.max_ulp);
  if (!row.last_digit || !is_printed_short(column)) return in_ulps;
  const std::string in_digits =
      fmt::format("off by {} in the last digit", format_error(*row.last_digit));
  // Near the length of a double, the allowance in ulps matters as much as the rounding.
  return column.printed_digits < DBL_DIG ? in_digits
                                         : in_digits + "; beyond its rounding, " + in_ulps;
}

std::string bad_rows(const GradedColumn& column, const TableRules& rules) {
  std::string text;
  for (const WorstRow& row : column.worst) {
    if (row.verdict == Verdict::pass) continue;
    const WorstPoint& point = row.point;
    text += fmt::format("\n{} {}, line {}: {}\n", shouted(row.verdict), column.name, row.line,
                        fault_in(row, column, rules));
    text += fmt::format("  input      {}\n  got        {}\n  expected   {}\n", point.input,
                        point.got, point.expected);
    if (point.condition) text += fmt::format("  condition  {}\n", format_error(*point.condition));
    text += fmt::format("  replay     {}\n", point.replay);
  }
  return text;
}

std::string conclusions(const GradedFile& graded) {
  std::string text;
  std::vector<std::string> commands;
  for (const GradedColumn& column : graded.columns) {
    if (column.diagnosis.empty()) continue;
    text += fmt::format("Diagnosis of {}: {}.\n", column.name, column.diagnosis);
    if (!column.suggestion.empty() &&
        std::count(commands.begin(), commands.end(), column.suggestion) == 0) {
      commands.push_back(column.suggestion);
    }
  }
  for (const std::string& command : commands) text += "Try: " + command + "\n";
  const auto is_stable = [](const GradedColumn& column) {
    return column.grade().value_or(Grade::wrong) <= Grade::stable;
  };
  const auto fails = [](const GradedColumn& column) { return column.verdict == Verdict::fail; };
  if (!graded.rules.require && !graded.rules.digits && !graded.rules.max_ulp &&
      std::any_of(graded.columns.begin(), graded.columns.end(), fails) &&
      std::all_of(graded.columns.begin(), graded.columns.end(), is_stable)) {
    text +=
        "Every value is stable, as those of a sound library are; --require stable asks no more.\n";
  }
  for (const Unjudged& entry : graded.unjudged) {
    text += fmt::format("NOT JUDGED {}: {}\n", entry.subject, entry.reason);
  }
  return text;
}

}  // namespace

std::string grade_as_text(const GradedFile& graded, Verdict verdict) {
  std::string text = column_table(graded);
  if (const std::string notes = remarks(graded); !notes.empty()) text += "\n" + notes;
  for (const GradedColumn& column : graded.columns) text += bad_rows(column, graded.rules);
  return fmt::format("{}\n{}{} {}: {} row{}{}\n", text, conclusions(graded), shouted(verdict),
                     graded.table, graded.rows, graded.rows == 1 ? "" : "s",
                     graded.tables > 1 ? fmt::format(" in {} tables", graded.tables) : "");
}

}  // namespace ellcheck::cli
