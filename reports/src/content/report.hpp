#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "checks/model/results.hpp"
#include "content/anchors.hpp"
#include "content/changes.hpp"
#include "content/table.hpp"

namespace ellcheck::reports {

struct Drawing {
  const Figure* figure = nullptr;
  std::string name;  ///< Of its file and its anchor.
  std::string svg;
};

struct Chapter {
  std::string id;
  std::string title;
  std::string introduction;
  std::vector<Table> tables;
  std::vector<Drawing> drawings;
  bool folded = false;  ///< The page shows only its title until the reader asks for more.
  std::size_t open_tables = SIZE_MAX;  ///< The same for each of its tables after so many.
};

/// What a report holds, in the order of reading and in no particular format.
/// It points into its results.
struct Report {
  const Results* results = nullptr;
  Anchors anchors;
  std::optional<Changes> changes;
  std::vector<Chapter> chapters;       ///< None is empty.
  std::vector<std::string> omissions;  ///< One line for each thing that is left out.
};

/// The id of the table that the page shows as a list of claims, with their formulas set.
inline constexpr std::string_view errata_id = "errata";

/// Arranges the results and has gnuplot draw their figures. `earlier` may be null.
[[nodiscard]] Report compose_report(const Results& results, const Results* earlier);

}  // namespace ellcheck::reports
