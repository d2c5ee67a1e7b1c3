#pragma once

#include <string>
#include <vector>

#include "checks/audit/judge/sampler.hpp"

namespace ellcheck::audit {

/// Points at the edges of the ranges, which ordinary points do not reach. Variables that a point
/// does not aim at are generic.
class Edges {
 public:
  /// Whole numbers up to this one are tried without a gap.
  static constexpr int last_small_number = 64;

  Edges(const Sampler& sampler, std::string lattice_case);

  /// With a variable this fraction of its interval from one end.
  [[nodiscard]] Recipe near_end(std::size_t variable, bool upper, double fraction,
                                std::size_t index) const;
  /// That for each end of each interval, and for several of the listed values.
  [[nodiscard]] std::vector<Recipe> near_ends(double fraction, std::size_t rounds = 1) const;
  /// With every interval's variable that near to an end. None for fewer than two intervals.
  [[nodiscard]] std::vector<Recipe> corners(double fraction) const;
  /// Each closed end alone, with each of the listed values; then the corners that have one.
  [[nodiscard]] std::vector<Recipe> closed_ends() const;
  /// With a variable in the integers or the naturals at each small number, then at large ones.
  [[nodiscard]] std::vector<Recipe> whole_numbers(std::size_t variable) const;
  /// With all such variables at once among the small numbers. None for fewer than two.
  [[nodiscard]] std::vector<Recipe> whole_numbers_together() const;
  /// Far out in the ranges that are stated as all reals or all complex numbers.
  [[nodiscard]] std::vector<Recipe> far_points() const;

  [[nodiscard]] const std::vector<std::size_t>& intervals() const { return intervals_; }
  [[nodiscard]] const std::vector<std::size_t>& endless() const { return endless_; }

 private:
  const Sampler* sampler_;
  std::string lattice_case_;
  std::vector<std::size_t> intervals_;  ///< The variables of that kind.
  std::vector<std::size_t> endless_;
};

}  // namespace ellcheck::audit
