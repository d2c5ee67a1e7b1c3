#pragma once

#include <string>
#include <vector>

#include "checks/model/results.hpp"
#include "content/anchors.hpp"
#include "content/table.hpp"

namespace ellcheck::reports {

struct Changes {
  std::string counts;   ///< "2 cells worse, 14 better, 1,480 unchanged".
  std::string earlier;  ///< What the earlier run was, with a warning if its points were others.
  std::vector<Table> tables;  ///< Of grades, defects, cells and claims. None is empty.
};

/// Cells are matched by id and candidate; by id alone if each run has a single candidate.
[[nodiscard]] Changes changes_since(const Results& earlier, const Results& results,
                                    const Anchors& anchors);

}  // namespace ellcheck::reports
