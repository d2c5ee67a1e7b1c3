#pragma once

#include <span>
#include <string>
#include <vector>

#include "checks/input/table/inputs.hpp"

namespace ellcheck {

/// A column that is neither an argument nor a result. It may show that the others are misread.
struct UnusedColumn {
  /// What it seems to be, by its heading and its first cell.
  enum class Role {
    harmless,   ///< Text, a count of rows, an error, a time or a spare parameter; or skipped by the
                ///< user.
    amplitude,  ///< Numbers under the name of an angle.
    result,     ///< Numbers under a heading that mentions a function.
    unknown,    ///< Other numbers.
  };

  std::string label;
  Role role = Role::harmless;
};

/// The reader is at the first row. Columns without a heading or numbers are left out.
[[nodiscard]] std::vector<UnusedColumn> unused_columns(const TableReader& reader,
                                                       const ColumnPicker& picker);

/// Throws InputError if a column K was taken for the modulus, though it may be the integral of a
/// parameter in an unused column.
void require_sure_modulus(const Inputs& inputs, std::span<const Call> calls,
                          const ColumnPicker& picker, std::span<const UnusedColumn> unused);

/// "E is taken as the complete integral, and the column theta is not used; ...", if an unused
/// column may be the amplitude. Otherwise empty.
[[nodiscard]] std::string doubt_about_amplitude(std::span<const Call> calls,
                                                std::span<const UnusedColumn> unused);

}  // namespace ellcheck
