#pragma once

#include <elliptic/conventions.hpp>
#include <optional>
#include <reference/lattice.hpp>
#include <string_view>

#include "checks/input/table/assignments.hpp"

namespace ellcheck {

/// A lattice to show. The library labels it if its invariants are doubles, and else the reference.
class TypedLattice {
 public:
  explicit TypedLattice(elliptic::Invariants invariants)
      : invariants_{invariants}, like_{invariants} {}

  /// Becomes the lattice of the very values that given_lattice has accepted as doubles. False, and
  /// nothing changes, if they are infinite, make real invariants only once they are rounded, or
  /// make invariants that underflow.
  bool take_exactly(const Assignments& values);

  /// The nearest doubles, as is the next.
  [[nodiscard]] elliptic::Invariants invariants() const { return invariants_; }
  [[nodiscard]] double delta() const;
  [[nodiscard]] std::string_view case_name() const;
  [[nodiscard]] std::optional<elliptic::Labelling> labelling(elliptic::Convention convention) const;
  [[nodiscard]] std::optional<elliptic::Conversion> conversion(elliptic::Convention from,
                                                               elliptic::Convention to) const;

 private:
  elliptic::Invariants invariants_;
  /// Its g2, g3 and Delta have the same signs, and those alone choose a convention's rule.
  elliptic::Weierstrass like_;
  std::optional<reference::Lattice> exact_;
};

}  // namespace ellcheck
