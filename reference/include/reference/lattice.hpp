#pragma once

#include <array>
#include <optional>
#include <string>

#include "reference/exact.hpp"
#include "reference/value.hpp"

namespace ellcheck::reference {

/// The number (w W + h iH) / 2.
struct Halves {
  int w = 0;
  int h = 0;

  bool operator==(const Halves&) const = default;
};

/// Which root wp takes there, if it is a half-period. The roots are counted in descending order, or
/// for Delta < 0 the real one, the one above the axis and the one below.
[[nodiscard]] std::optional<std::size_t> root_at(Halves point, bool is_rhombic);

/// A way to number the roots and choose the half-periods. It may leave some of them open.
struct LabelRule {
  std::array<std::optional<std::size_t>, 3> roots;  ///< Counted as for root_at.
  std::array<std::optional<Halves>, 3> half_periods;
  /// Two full periods that are not tied to the roots, as PARI and Sage print them.
  std::optional<std::array<Halves, 2>> basis;

  bool operator==(const LabelRule&) const = default;
};

/// Each is -1, 0 or 1.
struct LatticeSigns {
  int g2 = 0;
  int g3 = 0;
  int delta = 0;

  bool operator==(const LatticeSigns&) const = default;
};

/// The roots and half-periods as one convention numbers them: wp(half_periods[i]) = roots[i].
/// For Delta = 0 they are the limits from Delta > 0. Some then have Status::infinite, and a finite
/// part beside an infinite one is settled. One that the rule leaves open is undecided.
struct Labelling {
  std::array<Value, 3> roots;
  std::array<Value, 3> half_periods;
  std::array<Value, 3> etas;  ///< zeta(half_periods[i])
  std::optional<std::array<Value, 2>> own_basis;
  std::array<Value, 2> basis_etas;  ///< zeta at the halves of those.
};

/// The lattice of real, finite invariants. Every Value is settled to the bits asked for, or
/// infinite, so `.value` also serves as a working-precision number. Safe to share between threads.
class Lattice {
 public:
  /// Throws std::invalid_argument unless both are finite.
  Lattice(ExactReal g2, ExactReal g3);

  [[nodiscard]] const ExactReal& g2() const { return g2_; }
  [[nodiscard]] const ExactReal& g3() const { return g3_; }
  [[nodiscard]] const ExactReal& delta() const { return delta_; }
  [[nodiscard]] LatticeSigns signs() const { return {g2_.sign(), g3_.sign(), delta_.sign()}; }
  /// The signs of g3 and Delta: "(+,-)", "(0,0)".
  [[nodiscard]] std::string case_name() const;

  /// W, half the least real period.
  [[nodiscard]] Value real_half_period(Bits bits) const;
  /// H, where iH is half the least imaginary period.
  [[nodiscard]] Value imaginary_half_period(Bits bits) const;

  [[nodiscard]] Labelling labelling(const LabelRule& rule, Bits bits) const;
  /// With the roots as root_at counts them, and w1 = W. w3 is iH, or (W + iH) / 2 for Delta < 0.
  [[nodiscard]] Labelling labelling(Bits bits) const;

 private:
  ExactReal g2_;
  ExactReal g3_;
  ExactReal delta_;
};

struct Invariants {
  Value g2;
  Value g3;
};

/// g2 = 2 (e1^2 + e2^2 + e3^2) and g3 = 4 e1 e2 e3, after the mean is taken from each root.
[[nodiscard]] Invariants invariants_from_roots(const std::array<Exact, 3>& roots, Bits bits);

/// The invariants of the lattice with periods 2 first and 2 second, in either orientation.
/// Undefined if the two lie on one line through 0, or are not finite.
[[nodiscard]] Invariants invariants_from_half_periods(const Exact& first, const Exact& second,
                                                      Bits bits);

}  // namespace ellcheck::reference
