#pragma once

#include <array>
#include <complex>
#include <elliptic/conventions.hpp>
#include <optional>
#include <vector>
#include "checks/catalogue/conventions/convention.hpp"

// Real lattices up to scale. Their shapes form a circle, which the cases and the sign of g2 cut
// into arcs and points. On each of these, every convention labels in one fixed way.

namespace ellcheck::identification {

struct Shape {
  elliptic::Invariants invariants;
  std::array<std::complex<double>, 3> roots;  ///< as DLMF numbers them
  double real_half_period;                    ///< W
  double imaginary_half_period;               ///< H
};

/// A way to label: which of a Shape's roots each e_i is, and a + ib for each w_i = aW + ibH.
/// A label that is left open is none, or NaN.
struct Pattern {
  std::array<std::optional<std::size_t>, 3> roots{0, 1, 2};
  std::array<std::complex<double>, 3> half_periods;
  std::optional<std::array<std::complex<double>, 2>> basis;
};

[[nodiscard]] Pattern pattern_of(const LabelRule& rule);

/// An arc of shapes, or a single one.
class Stretch {
 public:
  explicit Stretch(elliptic::Invariants only);
  /// `member` lies on the arc. A position is asinh(log(m / (1 - m))), for the real parameter m.
  Stretch(elliptic::Invariants member, double start, double end);

  [[nodiscard]] elliptic::Invariants member() const { return member_; }
  [[nodiscard]] const LatticeKind& kind() const { return *kind_; }
  [[nodiscard]] bool is_rhombic() const { return kind_->is_rhombic(); }
  [[nodiscard]] double start() const { return start_; }
  [[nodiscard]] double end() const { return end_; }
  [[nodiscard]] Shape at(double position) const;

 private:
  elliptic::Invariants member_;
  const LatticeKind* kind_;
  double start_ = 0;
  double end_ = 0;
  Shape member_shape_;
};

/// The whole circle, points first, and g2 = g3 = 0.
[[nodiscard]] std::vector<Stretch> all_stretches();

}  // namespace ellcheck::identification
