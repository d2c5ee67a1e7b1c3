#pragma once

#include <vector>

#include "checks/model/results.hpp"
#include "content/anchors.hpp"
#include "content/table.hpp"

namespace ellcheck::reports {

/// The heat maps of a section, which between them show each of its cells.
[[nodiscard]] std::vector<Table> cell_tables(const Results& results, Section section,
                                             const Anchors& anchors);

}  // namespace ellcheck::reports
