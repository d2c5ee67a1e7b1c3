#pragma once

#include <optional>
#include <reference/exact.hpp>
#include <reference/value.hpp>
#include <span>

#include "checks/catalogue/function.hpp"

namespace ellcheck {

/// Whether it is the inverse of a Jacobi function, or that of wp for given invariants.
[[nodiscard]] bool is_inverse(const Function& function);

/// Whether it is an inverse, or an integral that may be a Cauchy principal value.
[[nodiscard]] bool has_branches(const Function& function);

/// The valid value other than `principal` that a result aims at, if there is one: it lies a
/// thousand times closer to that than to the principal one. For an inverse it is another preimage
/// within two periods. For a principal value it is the complex value of a path that goes round the
/// pole, whose real part is the principal value. The parameter among `arguments` is m.
[[nodiscard]] std::optional<reference::Value> other_branch(
    const Function& function, std::span<const reference::Exact> arguments,
    const reference::Complex& result, const reference::Value& principal);

}  // namespace ellcheck
