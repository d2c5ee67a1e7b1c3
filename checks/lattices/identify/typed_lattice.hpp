#pragma once

#include <elliptic/conventions.hpp>
#include <optional>
#include <reference/lattice.hpp>

#include "checks/catalogue/conventions/convention.hpp"
#include "checks/input/table/assignments.hpp"

namespace ellcheck {

/// How to rewrite one labelling of a lattice as another, as in elliptic::Conversion.
struct LabelConversion {
  std::optional<std::array<std::size_t, 3>> permutation;
  std::optional<std::array<std::array<int, 2>, 2>> matrix;
};

/// A lattice to show. The library labels it if its invariants are doubles and the convention is one
/// of ours, and else the reference.
class TypedLattice {
 public:
  explicit TypedLattice(elliptic::Invariants invariants)
      : invariants_{invariants}, exact_{invariants.g2, invariants.g3} {}

  /// Becomes the lattice of the very values that given_lattice has accepted as doubles. False, and
  /// nothing changes, if they are infinite, make real invariants only once they are rounded, or
  /// make invariants that underflow.
  bool take_exactly(const Assignments& values);

  /// The nearest doubles, as is the next.
  [[nodiscard]] elliptic::Invariants invariants() const { return invariants_; }
  [[nodiscard]] double delta() const;
  [[nodiscard]] const LatticeKind& kind() const { return kind_with(exact_.signs()); }
  /// A label that the convention leaves open is NaN.
  [[nodiscard]] std::optional<elliptic::Labelling> labelling(const Convention& convention) const;
  [[nodiscard]] LabelConversion conversion(const Convention& from, const Convention& to) const;

 private:
  [[nodiscard]] bool is_of_doubles() const {
    return exact_.g2() == invariants_.g2 && exact_.g3() == invariants_.g3;
  }

  elliptic::Invariants invariants_;
  reference::Lattice exact_;
};

}  // namespace ellcheck
