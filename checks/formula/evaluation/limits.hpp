#pragma once

#include "checks/formula/evaluation/calculus.hpp"

namespace ellcheck::audit {

/// The finite limit of f along the real direction, from above (`side` 1), from below (-1) or from
/// both (0). Unknown unless the values settle like a power of the distance, or faster.
[[nodiscard]] Approximation limit_at(const UnaryFunction& f, const Approximation& point, int side,
                                     Bits precision);

/// The power of 1/distance with which f grows on the way to the point, to two decimals: 0 if f
/// stays bounded, and 0.05 for a logarithm. It compares the distances 2^-20 and 2^-40.
[[nodiscard]] Approximation growth_at(const UnaryFunction& f, const Approximation& point, int side,
                                      Bits precision);

}  // namespace ellcheck::audit
