#pragma once

#include <cstdint>
#include <optional>

#include "checks/catalogue/regions/draw.hpp"
#include "checks/catalogue/regions/region.hpp"

namespace ellcheck::regions {

/// Preparing a parameter or a lattice is the costly step, for candidates and reference alike.
inline constexpr std::size_t points_per_setting = 8;

/// The points of a region, one after the other. They depend on the seed, the group's and the
/// region's names, the form of the parameter and the type, and on nothing else.
class Sampler {
 public:
  Sampler(const Group& group, const Region& region, ParameterForm form, std::uint64_t seed,
          const NumberType& type = {});

  /// Nothing if the form cannot express the parameter that was drawn: no real k gives m < 0.
  /// Nothing, too, for a point that the region does not admit.
  [[nodiscard]] std::optional<Point> next();

 private:
  [[nodiscard]] std::optional<Point> draw_point();
  [[nodiscard]] Point grid_point(std::size_t index) const;

  const Region* region_;
  Draw draw_;
  std::size_t drawn_ = 0;
};

/// How many points a region has when the group's number is multiplied by `scale`.
[[nodiscard]] std::size_t point_count(const Group& group, const Region& region, double scale);

}  // namespace ellcheck::regions
