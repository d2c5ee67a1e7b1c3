#pragma once

#include <complex>
#include <string>
#include <vector>

#include "checks/catalogue/conventions/rule.hpp"
#include "checks/catalogue/labels.hpp"

namespace ellcheck::learning {

/// A root, period or eta value as a source gave it.
struct SeenLabel {
  std::string name;  ///< "omega1"
  LatticeQuantity quantity;
  std::complex<double> value;
  double slack = 0;  ///< What its printing may have cost it.
};

/// What a source gave for one lattice.
struct Sighting {
  double g2 = 0;
  double g3 = 0;
  std::string place;  ///< "line 7", or empty.
  std::vector<SeenLabel> labels;

  [[nodiscard]] const LatticeKind& kind() const {
    return kind_with(reference::Lattice{g2, g3}.signs());
  }
  /// Whether a source's own rounding may have taken it for a lattice of another kind.
  [[nodiscard]] bool is_near_another_kind() const;
  /// "g2=8 g3=16 (line 7)"
  [[nodiscard]] std::string text() const;
};

/// The meanings that a label may have: the points (w W + h iH) / 2 in a box, or some of the roots.
struct Meanings {
  Halves low{-2 * farthest_half_period, -2 * farthest_half_period};
  Halves high{2 * farthest_half_period, 2 * farthest_half_period};
  std::bitset<3> roots{0b111};
  bool is_rhombic = false;

  [[nodiscard]] bool is_empty() const { return roots.none() || low.w > high.w || low.h > high.h; }
  /// The one half-period or period in the box, if it has just one.
  [[nodiscard]] std::optional<Halves> point() const;
  [[nodiscard]] Meanings common_with(const Meanings& other) const;
  /// "c+" or "(W-iH)/2"
  [[nodiscard]] std::string text(LatticeQuantity::Kind kind) const;

  bool operator==(const Meanings&) const = default;
};

/// For each label, what it is to three digits. Those tell labellings apart, and say nothing of
/// accuracy. An eta value stands for the half-period at which zeta takes it.
[[nodiscard]] std::vector<Meanings> meanings_in(const Sighting& sighting);

/// "e2 = -1+1i"
[[nodiscard]] std::string label_text(const SeenLabel& label);

}  // namespace ellcheck::learning
