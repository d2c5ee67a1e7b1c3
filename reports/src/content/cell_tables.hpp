#pragma once

#include <vector>

#include "checks/model/results.hpp"
#include "content/anchors.hpp"
#include "content/grouping.hpp"
#include "content/table.hpp"

namespace ellcheck::reports {

/// The heat maps of a section, which between them show each of its cells.
[[nodiscard]] std::vector<Table> cell_tables(const Results& results, Section section,
                                             const Anchors& anchors);

/// One line for each cell, with unrounded figures.
[[nodiscard]] Records cell_records(const Pointers<Cell>& cells);

}  // namespace ellcheck::reports
