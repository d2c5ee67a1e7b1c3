#pragma once

#include <reference/evaluator.hpp>
#include <span>
#include <vector>

#include "checks/catalogue/function.hpp"

namespace ellcheck {

/// Where, and along which argument, to differentiate.
struct Direction {
  const Function& function;  ///< Any with these arguments.
  std::span<const reference::Exact> arguments;
  std::size_t along = 0;
};

/// The derivatives of functions with the same arguments, as limits of difference quotients of the
/// reference's values (docs/derivatives.md). No formula is involved, so a removable singularity of
/// one is a point like any other. Undefined where the function has no finite value, or no real one
/// for real arguments, and at a kink.
[[nodiscard]] std::vector<reference::Value> differentiate(
    reference::Evaluator& evaluator, std::span<const reference::Function> functions,
    const Direction& direction, reference::Bits bits);

/// A settled value whose error is at most 2^-bits of its norm.
[[nodiscard]] reference::Value value_to_norm(reference::Complex number, reference::Bits bits,
                                             bool saturated = false);

/// For m = 1 or Delta = 0, the size of x in the tanh x or sinh x to which the function degenerates;
/// otherwise 0. Its terms then differ by powers of exp(2x).
[[nodiscard]] double hyperbolic_reach(const Function& function,
                                      std::span<const reference::Exact> arguments);

}  // namespace ellcheck
