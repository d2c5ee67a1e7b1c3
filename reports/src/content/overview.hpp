#pragma once

#include <vector>

#include "checks/model/results.hpp"
#include "content/anchors.hpp"
#include "content/table.hpp"

// Tables that take many cells together.
namespace ellcheck::reports {

/// Each function over all its regions and cases, with the candidates side by side.
[[nodiscard]] Table function_overview(const Results& results, const Anchors& anchors);

/// The grades and defects, that table, and one each for the cases, the conventions and the motions.
/// None is empty.
[[nodiscard]] std::vector<Table> overview_tables(const Results& results, const Anchors& anchors);

}  // namespace ellcheck::reports
