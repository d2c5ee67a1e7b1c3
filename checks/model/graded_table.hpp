#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ellcheck {

/// The unit of a cell whose errors count in units of the last printed digit.
inline constexpr std::string_view last_digit_unit = "in the last digit";

/// What a column of a user's table has besides its cell.
struct TableColumn {
  std::string function;
  std::string heading;
  std::uint64_t header_line = 0;
  std::uint64_t failing = 0;         ///< Rows. The cell's worst points start with these.
  std::string printed_to;            ///< "6 digits"; empty for numbers of the type in full.
  std::optional<double> last_digit;  ///< The greatest error in units of the last printed digit.
  double digits = 0;  ///< The fewest right ones in any row, rounded down to a tenth; or infinite.
  std::vector<std::string> conventions;  ///< Those that fit best; it was judged by the first.
};

/// The tables of one file.
struct GradedTable {
  std::uint64_t rows = 0;
  std::uint64_t tables = 0;
  std::vector<TableColumn> columns;       ///< One for each cell of the results.
  std::vector<std::string> exact_inputs;  ///< The arguments that were not all read as doubles.
  bool rounded_inputs = false;            ///< Each stood for any number that prints so.
  std::string suggestion;                 ///< A command that was tried, and does better.
};

}  // namespace ellcheck
