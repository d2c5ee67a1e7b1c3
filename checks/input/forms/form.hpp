#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "checks/input/table/line_reader.hpp"

/// The ways in which a file may hold a table. Each gives the same stream of headers and rows.
namespace ellcheck {

inline constexpr std::size_t max_columns = 1000;
/// The lines in which a table must begin.
inline constexpr std::size_t max_title_lines = 1000;
/// For the forms that store one column after another, and so cannot be streamed.
inline constexpr std::size_t max_values_held = 4'000'000;

/// A header or a row. A row has as many cells as the header before it.
struct Record {
  bool is_header = false;  ///< A table that has none gets one of empty cells.
  std::uint64_t line = 0;
  std::vector<std::string> cells;
  /// Of a header: so many last columns are stated once for many rows, as by a line "m = 0.25".
  std::size_t stated = 0;
};

/// What the caller knows of the table.
struct FormHints {
  std::span<const std::string> names;  ///< By which a header is recognised.
  std::size_t width = 0;               ///< If the user has named all columns; else 0.
  std::size_t skipped = 0;             ///< Of those, the ones that need not hold numbers.
  bool has_options = false;            ///< Whether the user can give --columns and --lines.
  bool takes_statements = false;       ///< Whether a line such as "m = 0.25" gives an argument.
  const ColumnNames* given = nullptr;
};

/// The first lines of a file, which are still to be read.
using Opening = std::vector<const NumberedLine*>;

class Form {
 public:
  virtual ~Form() = default;
  /// The first record is a header. False at the end. Throws InputError.
  [[nodiscard]] virtual bool read(Record& record) = 0;
  /// Semicolons between cells are a sign that commas are decimal.
  [[nodiscard]] virtual bool has_semicolons() const { return false; }
};

/// Tells the form by the start of the file. `lines` and the names must outlive the result.
[[nodiscard]] std::unique_ptr<Form> open_form(LineReader& lines, const FormHints& hints);

/// Null unless the file is NumPy's .npy.
[[nodiscard]] std::unique_ptr<Form> open_npy(LineReader& lines, const FormHints& hints);

/// Null unless the file is nested lists: JSON, or the like from Python or Mathematica.
[[nodiscard]] std::unique_ptr<Form> open_nested(LineReader& lines, const FormHints& hints);

/// What names are given: "m = [0.25, 0.5]", in any brackets and on any lines, or "m = 0.25".
enum class Assigned { nothing, numbers, arrays };
/// Nothing unless two columns or more are assigned so.
[[nodiscard]] Assigned what_is_assigned(const Opening& opening, const FormHints& hints);
[[nodiscard]] std::unique_ptr<Form> open_assignments(LineReader& lines, const FormHints& hints,
                                                     Assigned assigned);

}  // namespace ellcheck
