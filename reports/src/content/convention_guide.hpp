#pragma once

#include "content/painter.hpp"

namespace ellcheck::reports {

inline constexpr std::string_view lattice_symbols =
    "W and iH are half the least real and imaginary periods. For Δ < 0, r is the real root, and c+ "
    "and c- are the roots above and below the real axis.";

/// The plane of the invariants, and for each case the pictures of its labellings.
[[nodiscard]] std::vector<Table> case_tables(const ConventionGuide& guide, Painter& painter);

/// The rules, their evidence, and a worked lattice for each case.
[[nodiscard]] std::vector<Table> rule_tables(const ConventionGuide& guide,
                                             std::vector<Sheet>& sheets);

}  // namespace ellcheck::reports
