#pragma once

#include <compare>
#include <string>
#include <string_view>

namespace ellcheck {

/// What a cell is of. It is the same in every release, since baselines store it.
struct CellKey {
  std::string family;   ///< Of functions, as "jacobi"; or "motions", "conventions", "table", ...
  std::string subject;  ///< A function's name, a system, a quantity or a column.
  std::string region;   ///< Which points; may be empty.
  bool complex = false;
  bool batch = false;  ///< The values came through the candidate's batch interface.

  /// "jacobi-complex.dn.quarter-period"
  [[nodiscard]] std::string id() const;
  /// For the readers of stored files.
  [[nodiscard]] static CellKey from_id(std::string_view id);
  /// What the cells of the subject have in common, in whichever region.
  [[nodiscard]] CellKey without_region() const { return {family, subject, "", complex, batch}; }

  auto operator<=>(const CellKey&) const = default;  // NOLINT(modernize-use-nullptr)
};

}  // namespace ellcheck
