#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>

#include "checks/model/results.hpp"

namespace ellcheck::reports {

/// Hands out names for anchors and files, each once, whatever users have called things.
class UniqueNames {
 public:
  [[nodiscard]] std::string take(std::string_view wish);

 private:
  std::set<std::string> taken_;
};

/// Where the page shows each cell and claim. Links stay valid from one run to the next.
class Anchors {
 public:
  explicit Anchors(const Results& results);

  [[nodiscard]] const std::string& of(const Cell& cell) const { return names_.at(&cell); }
  [[nodiscard]] const std::string& of(const Claim& claim) const { return names_.at(&claim); }

 private:
  std::map<const void*, std::string> names_;
};

}  // namespace ellcheck::reports
