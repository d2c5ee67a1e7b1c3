#pragma once

#include <array>
#include <cmath>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "checks/audit/judge/prober.hpp"

namespace ellcheck::audit {

/// How far the points reach at which a formula was met, and how well it was met there.
class Coverage {
 public:
  void add(const Probe& probe);
  void add(const Coverage& other);

  /// "to at least 33 digits"
  [[nodiscard]] std::string closeness(const Model& model) const;
  /// "m in 0..1 (our default), n in {1, 2}"
  [[nodiscard]] std::string ranges(const Model& model) const;

 private:
  struct Reach {
    double low = HUGE_VAL;  ///< Of the real parts.
    double high = -HUGE_VAL;
    std::array<bool, 2> is_neared{};  ///< Each end of an interval, within a thousandth of it.
    std::set<double> whole_numbers;
  };

  static std::string values_of(const Variable& variable, const Reach& reach);

  std::vector<Reach> reaches_;        ///< For each variable.
  std::optional<int> fewest_digits_;  ///< Where two sides were equal, but not exactly so.
  bool has_margin_ = false;
};

}  // namespace ellcheck::audit
