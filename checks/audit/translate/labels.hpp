#pragma once

#include <array>
#include <bitset>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "checks/audit/translate/original.hpp"
#include "checks/catalogue/conventions/rule.hpp"
#include "checks/formula/evaluation/builtins.hpp"

namespace ellcheck::audit {

/// The change on lattices with g2 < 0, g2 = 0 and g2 > 0, which may differ within one case.
using RelabellingByG2 = std::array<Relabelling, 3>;

struct LabelPlan {
  RelabellingByG2 own;                        ///< For the formula's lattice.
  std::map<std::string, Relabelling> others;  ///< By the invariants, as in other_lattices().
  /// Whether the standing symbols that rest on labels, such as the DLMF's tau, get definitions.
  bool defines_symbols = false;
};

/// The invariants of each other lattice whose labels it uses, as "g2, -g3" for e1(g2, -g3).
[[nodiscard]] std::vector<std::string> other_lattices(const Original& original);

/// The result is unchecked. Throws InputError if the notation cannot express it.
[[nodiscard]] Problem with_labels(const Original& original, const LabelPlan& plan);

/// The text stays, and definitions give each label that it uses its old meaning. That serves any
/// notation. `used` counts e1..e3, w1..w3 and eta1..eta3. The result is unchecked.
[[nodiscard]] Problem with_labels_defined(const Original& original, const RelabellingByG2& change,
                                          std::bitset<labelled_constants> used);

}  // namespace ellcheck::audit
