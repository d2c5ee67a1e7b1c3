#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "checks/catalogue/function.hpp"
#include "checks/model/mark.hpp"

namespace ellcheck {

/// A candidate's name as a baseline holds it.
[[nodiscard]] std::string candidate_line(std::string_view name);

struct BaselineEntry {
  std::optional<Mark> mark;  ///< None for a cell that was retired.
  std::string reason;        ///< Why it was loosened or retired.
  bool operator==(const BaselineEntry&) const = default;
};

struct Baseline {
  std::string candidate;
  std::string level;
  std::uint64_t seed = 0;
  std::uint64_t revision = checks_revision;
  std::map<CellKey, BaselineEntry> cells;
  std::optional<Grade> required;  ///< None if it serves under any grade.
  std::string type = "double";
  /// The user's comment lines, by the first word of the line that they stand above.
  std::map<std::string, std::string> comments;
  bool operator==(const Baseline&) const = default;
};

/// Throws InputError with `source`, the line and the cause.
[[nodiscard]] Baseline parse_baseline(std::string_view text, std::string_view source);

[[nodiscard]] std::string format_baseline(const Baseline& baseline);

}  // namespace ellcheck
