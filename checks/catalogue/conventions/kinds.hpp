#pragma once

#include <array>
#include <bitset>
#include <string>
#include <string_view>

#include "reference/lattice.hpp"

namespace ellcheck {

/// The lattices with the same signs of g2, g3 and Delta. A convention has one rule for them all.
/// A kind is a case, except that (+,-) and (-,-) each part in three by the sign of g2.
struct LatticeKind {
  reference::LatticeSigns signs;
  int g2 = 0;  ///< With g3, an example whose roots are simple numbers.
  int g3 = 0;

  [[nodiscard]] bool is_rhombic() const { return signs.delta < 0; }
  [[nodiscard]] bool is_degenerate() const { return signs.delta == 0; }
  /// Its place in lattice_kinds.
  [[nodiscard]] std::size_t index() const;
  /// "(+,-)"
  [[nodiscard]] std::string case_name() const;
  /// "(+,+)" or "(+,-), g2 > 0"
  [[nodiscard]] std::string name() const;
};

inline constexpr std::array<LatticeKind, 13> lattice_kinds{{
    {{1, 1, 1}, 28, 24},
    {{1, 0, 1}, 4, 0},
    {{1, -1, 1}, 28, -24},
    {{1, 1, -1}, 8, 16},
    {{0, 1, -1}, 0, 4},
    {{-1, 1, -1}, -4, 40},
    {{-1, 0, -1}, -4, 0},
    {{-1, -1, -1}, -4, -40},
    {{0, -1, -1}, 0, -4},
    {{1, -1, -1}, 8, -16},
    {{1, 1, 0}, 12, 8},
    {{1, -1, 0}, 12, -8},
    {{0, 0, 0}, 0, 0},
}};

[[nodiscard]] const LatticeKind& kind_with(reference::LatticeSigns signs);

/// The kind with Delta > 0 whose limit a degenerate one is.
[[nodiscard]] const LatticeKind& proper_neighbour(const LatticeKind& degenerate);

/// By their places in lattice_kinds.
using Kinds = std::bitset<lattice_kinds.size()>;

[[nodiscard]] Kinds kinds_of_case(const LatticeKind& member);

/// Reads "(-,+), (0,+)", "Delta > 0", "(+,-), g2 >= 0" or "everywhere"; a semicolon joins several.
/// Throws InputError for other text, and for conditions that no lattice meets.
[[nodiscard]] Kinds read_kinds(std::string_view text);

/// A short text that read_kinds reads back.
[[nodiscard]] std::string kinds_text(Kinds kinds);

/// Without blanks, in small letters, and with the signs of print in ASCII.
[[nodiscard]] std::string plain_rule_text(std::string_view text);

}  // namespace ellcheck
