#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace ellcheck {

/// A fault that a baseline knows, and of which the run has no faulty value left.
struct FixedDefect {
  std::string candidate;
  std::vector<std::string> functions;  ///< Ids.
  std::string where;                   ///< Its condition, or else its region.
  bool recorded = false;               ///< An update has taken it off the baseline.
};

/// How a defect of one run stands to another run, which is called the earlier one.
struct DefectChange {
  enum class Kind { added, worse, changed, same, fixed, not_compared };

  Kind kind = Kind::same;
  std::vector<std::size_t> earlier;  ///< Places in the earlier run's defects.
  std::optional<std::size_t> now;    ///< The place in this run's.
};

}  // namespace ellcheck
