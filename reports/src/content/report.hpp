#pragma once

#include <cstdint>
#include <list>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "checks/model/results.hpp"
#include "content/anchors.hpp"
#include "content/changes.hpp"
#include "content/table.hpp"

namespace ellcheck::reports {

/// What an entry opens that is neither a cell nor a claim.
struct Sheet {
  std::string id;  ///< Its anchor, which is the entry's link.
  std::string title;
  /// Each group of facts ends in the command that prints them.
  std::vector<std::pair<std::vector<Detail>, std::string>> parts;
};

struct Chapter {
  std::string id;
  std::string title;
  std::string introduction;
  std::vector<Table> tables;
  std::vector<Drawing> drawings;
  bool folded = false;  ///< The page shows only its title until the reader asks for more.
  std::vector<Sheet> sheets;
};

/// What a report holds, in the order of reading and in no particular format.
/// It points into its results.
struct Report {
  const Results* results = nullptr;
  Anchors anchors;
  std::optional<Changes> changes;
  std::vector<Chapter> chapters;       ///< None is empty.
  std::vector<std::string> omissions;  ///< One line for each thing that is left out.
  std::list<Figure> own_figures;  ///< Those that are not among the results, but made from them.
  std::map<const Defect*, Drawing> places;
};

/// Wherever they stand.
[[nodiscard]] std::vector<const Drawing*> all_drawings(const Report& report);

/// The id of the table that the page shows as a list of claims, with their formulas set.
inline constexpr std::string_view errata_id = "errata";

/// Arranges the results and has gnuplot draw their figures. `earlier` may be null.
[[nodiscard]] Report compose_report(const Results& results, const Results* earlier);

}  // namespace ellcheck::reports
