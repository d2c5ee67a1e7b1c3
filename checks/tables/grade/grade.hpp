#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "checks/model/results.hpp"
#include "checks/tables/grade/table_rules.hpp"

namespace ellcheck {

struct GradeRequest {
  std::string table;                   ///< A path or "-".
  std::vector<std::string> constants;  ///< NAME=VALUE
  TableOptions options;
  TableRules rules;
  std::string convention;  ///< Of roots and periods; if empty, the one that fits best.
  std::size_t worst_rows = 3;
  /// The user's command with these options added, for advice.
  std::function<std::string(const std::string&)> command_with = std::identity{};
};

struct WorstRow {
  std::uint64_t line = 0;
  Verdict verdict = Verdict::pass;
  WorstPoint point;                  ///< Its error is NaN if it is undecided.
  std::optional<double> last_digit;  ///< The whole error, in units of the last printed digit.
  double digits = 0;                 ///< The right ones.
  std::optional<Grade> grade;
};

struct GradedColumn {
  std::string name;  ///< That of the function, or its heading where that alone is not unique.
  std::string function;
  std::string heading;
  std::uint64_t header_line = 0;
  std::size_t position = 0;  ///< In its table.
  Verdict verdict = Verdict::undecided;
  double max_ulp = 0;  ///< Infinite if only digits are demanded.
  Statistics statistics;
  std::string printed_to;  ///< "6 digits", whose rounding is no error; empty for whole doubles.
  int printed_digits = 0;  ///< The most in any cell.
  std::optional<double> last_digit;  ///< The greatest of any row.
  double digits = 0;  ///< The fewest correct digits in any row; infinite if all are exact.
  std::vector<std::string> conventions;  ///< Those that fit best; it was judged by the first.
  std::vector<WorstRow> worst;           ///< Worst first.
  std::string diagnosis;
  std::string suggestion;   ///< The command that allows for the diagnosis, if there is one.
  std::string function_id;  ///< Empty for a root or a period.
  GradeCounts grades;

  /// The worst of its values; nothing if none has a grade.
  [[nodiscard]] std::optional<Grade> grade() const {
    return grades.total() > 0 ? std::optional{grades.worst()} : std::nullopt;
  }
};

/// The verdicts on all tables of a file.
struct GradedFile {
  std::string table;
  TableRules rules;
  std::uint64_t rows = 0;
  std::uint64_t tables = 0;
  std::vector<GradedColumn> columns;
  std::vector<std::string> exact_inputs;  ///< The arguments that were not all read as doubles.
  std::vector<std::string> ignored;       ///< Headings that name neither argument nor result.
  std::vector<Unjudged> unjudged;         ///< What seems to hold results, but has no verdict.
  std::vector<std::string> assumptions;
  PassedOver passed_over;
};

/// Judges every result in a file against the reference, in memory that does not grow with the
/// rows. Throws InputError.
[[nodiscard]] GradedFile grade_file(const GradeRequest& request);

/// One cell a column, for the reports and the gate's formats. `command` reproduces the grade.
[[nodiscard]] Results as_results(const GradedFile& graded, const std::string& command);

}  // namespace ellcheck
