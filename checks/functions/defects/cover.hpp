#pragma once

#include <array>
#include <optional>
#include <vector>

#include "checks/functions/defects/evidence.hpp"
#include "checks/functions/defects/fresh_points.hpp"

namespace ellcheck::defects {

/// The share of faulty values from which a fault counts as striking throughout.
inline constexpr double solid_share = 0.9;

/// What the fresh points in a box gave, for each way to draw them.
struct Measurement {
  std::array<Hits, spreads.size()> by_spread{};
  int rounds = 0;

  [[nodiscard]] Hits total() const;
  /// Whether nine in ten were faulty, and no way to draw them found far fewer.
  [[nodiscard]] bool is_solid() const;
};

/// A box around faulty values with one symptom.
struct Patch {
  Box box;
  Symptom symptom = Symptom::inaccurate;
  bool is_pure = false;                  ///< Nearly all of its trials are faulty.
  std::optional<std::size_t> fringe_of;  ///< The patch of whose fault it holds the outskirts.
  bool is_borrowed = false;              ///< A related function has it.
  Measurement measured;
  bool is_settled = false;  ///< Fresh points have given no cause to change it.

  [[nodiscard]] bool is_occasional() const {
    return measured.total().tried > 0 ? !measured.is_solid() : !is_pure;
  }
};

/// Patches that hold every faulty value of the run. It keeps those of `earlier` that are still
/// about as good as any.
[[nodiscard]] std::vector<Patch> cover_faults(Evidence& evidence,
                                              const std::vector<Patch>& earlier);

/// A box with no faulty value, and as many of the sound ones as can be, the ordinary ones above
/// all. Nothing if it would hold less than a tenth of those. It prefers one that related functions
/// have.
[[nodiscard]] std::optional<Box> clean_box(Evidence& evidence, const std::optional<Box>& earlier,
                                           const std::vector<Box>& related);

}  // namespace ellcheck::defects
