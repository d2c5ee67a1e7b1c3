#pragma once

#include <cstddef>
#include <set>
#include <span>
#include <string>
#include <string_view>

#include "checks/catalogue/function.hpp"

// The roots e1..e3, half-periods w1..w3 and values eta1..eta3 of a lattice. A program is asked for
// them like functions of g2 and g3, but they are not in the catalogue: their true values depend on
// a convention, and are complex for real input.

namespace ellcheck {

enum class LabelKind { root, half_period, eta };

/// e1, e2, e3, w1, w2, w3, eta1, eta2, eta3.
[[nodiscard]] std::span<const Function> label_functions();

/// Null for any other name.
[[nodiscard]] const Function* label_named(std::string_view name);

[[nodiscard]] bool is_label(const Function& function);
[[nodiscard]] LabelKind kind_of_label(const Function& label);
/// 0 for e1, w1 and eta1.
[[nodiscard]] std::size_t index_of_label(const Function& label);

/// The kinds that these labels have, each once.
[[nodiscard]] std::set<LabelKind> kinds_among(const Functions& labels);

/// "roots", "half-periods" or "etas", as in the ids of cells.
[[nodiscard]] std::string id_of(LabelKind kind);

/// A column that describes the lattice of g2 and g3, and so depends on a convention.
struct LatticeQuantity {
  enum class Kind { root, half_period, period, eta };

  Kind kind = Kind::root;
  std::size_t index = 0;  ///< From 0.
  /// Full periods, and their etas, are a basis that need not be tied to the order of the roots.
  bool of_basis = false;
};

/// e1, omega1 or w1, period1 and eta1, and the same for 2 and 3.
[[nodiscard]] std::vector<std::pair<std::string, LatticeQuantity>> lattice_headings();

}  // namespace ellcheck
