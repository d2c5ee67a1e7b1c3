#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "checks/functions/cells/function_tally.hpp"

namespace ellcheck {

/// Counts the errors of float values from a double that is right to an ulp, and hands to the
/// reference those whose grade or verdict that leaves in doubt, and the worst.
class FloatScreen {
 public:
  FloatScreen(FunctionTally& tally, double budget);

  void add(const Point& point, const Reply& reply, double estimate);
  /// Enters the counted errors into the tally.
  void finish();

  [[nodiscard]] std::uint64_t decided_by_reference() const { return decided_; }
  /// The values that came after too many unsound ones, and were graded without their condition.
  [[nodiscard]] std::uint64_t graded_roughly() const {
    return rough_[0].count + rough_[1].count + failures_.count;
  }

 private:
  struct Bin {
    std::uint64_t count = 0;
    std::uint64_t everyday = 0;  ///< Among `count`.
    double greatest = 0;
  };

  /// Nothing if the estimate cannot tell the error, and NaN where no value is owed or given.
  [[nodiscard]] std::optional<double> clear_error(const Reply& reply, double estimate) const;
  [[nodiscard]] Bin& bin_for(double error);
  void decide(const Point& point, const Reply& reply);

  FunctionTally* tally_;
  double budget_;
  std::vector<Bin> bins_;  ///< For the errors of stable values, within budget and above it.
  std::optional<std::pair<Point, Reply>> worst_;  ///< Of those counted; `finish` decides it.
  double worst_error_ = 0;
  bool worst_is_everyday_ = false;
  std::array<Bin, 2> rough_;  ///< Like `bins_`, for all greater errors.
  Bin failures_;              ///< All but the first, which the reference describes.
  bool has_failed_ = false;
  std::uint64_t seen_ = 0;
  std::uint64_t decided_ = 0;
  std::uint64_t unsound_ = 0;
};

}  // namespace ellcheck
