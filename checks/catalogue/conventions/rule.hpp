#pragma once

#include <string>
#include <string_view>

#include "checks/catalogue/conventions/kinds.hpp"

// A convention's rule for one kind of lattice, in the words of docs/conventions.md.
namespace ellcheck {

using reference::Halves;
using reference::LabelRule;

/// No half-period of a rule lies farther out than so many W or H.
inline constexpr int farthest_half_period = 100;

/// As a file has them. An empty text says nothing, and "?" leaves one label open.
struct RuleText {
  std::string roots;         ///< "descending" or "r, c+, c-"
  std::string half_periods;  ///< "W, (-3W-iH)/2, (W+iH)/2"
  std::string basis;         ///< "2W, W-iH"

  bool operator==(const RuleText&) const = default;
};

/// With the roots that follow from the rest. Throws InputError for other words, and as
/// completed_rule does.
[[nodiscard]] LabelRule read_rule(const RuleText& text, bool is_rhombic);

/// With the roots that follow from the rest. Throws InputError for a rule that contradicts
/// wp(w_i) = e_i, or whose periods do not span the lattice.
[[nodiscard]] LabelRule completed_rule(LabelRule rule, bool is_rhombic);

[[nodiscard]] RuleText rule_text(const LabelRule& rule, bool is_rhombic);
/// "greatest" or "c+"
[[nodiscard]] std::string_view root_text(std::size_t root, bool is_rhombic);
[[nodiscard]] std::string halves_text(Halves point);

/// Whether twice these two span the lattice.
[[nodiscard]] bool are_basic_half_periods(Halves first, Halves second, bool is_rhombic);

/// One rule's labels in terms of another's. None where either leaves too much open.
struct Relabelling {
  std::array<std::optional<std::size_t>, 3> roots;  ///< Old e_i is the new root with this index.
  /// Old w_i is the sum of these multiples of the new half-periods, as few and small as can be.
  std::array<std::optional<std::array<int, 3>>, 3> half_periods;

  bool operator==(const Relabelling&) const = default;
};
[[nodiscard]] Relabelling relabelling(const LabelRule& old_rule, const LabelRule& new_rule);

/// The whole numbers a and b with point = a first + b second, if there are any.
[[nodiscard]] std::optional<std::array<int, 2>> coordinates_in(Halves point, Halves first,
                                                               Halves second);

}  // namespace ellcheck
