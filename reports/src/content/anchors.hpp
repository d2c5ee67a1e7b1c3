#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "checks/model/results.hpp"
#include "content/table.hpp"

namespace ellcheck::reports {

/// Hands out names for anchors and files, each once, whatever users have called things.
class UniqueNames {
 public:
  [[nodiscard]] std::string take(std::string_view wish);

 private:
  std::set<std::string> taken_;
};

/// Where the page shows each cell, claim and defect. Links stay valid from one run to the next.
class Anchors {
 public:
  explicit Anchors(const Results& results);

  [[nodiscard]] const std::string& of(const Cell& cell) const { return names_.at(&cell); }
  [[nodiscard]] const std::string& of(const Claim& claim) const { return names_.at(&claim); }
  [[nodiscard]] const std::string& of(const Defect& defect) const { return names_.at(&defect); }

  /// Only a figure that could be drawn has a place.
  void add(const Drawing& drawing);
  /// The figures that are about this cell.
  [[nodiscard]] std::vector<Link> plots_of(const Cell& cell) const;

 private:
  std::map<const void*, std::string> names_;
  std::vector<std::pair<CellKey, Link>> plots_;
};

}  // namespace ellcheck::reports
