#pragma once

#include "checks/formula/evaluation/calculus.hpp"

namespace ellcheck::audit {

/// The finite limit of f along the real direction, from above (`side` 1), from below (-1) or from
/// both (0). Unknown unless the values settle like a power of the distance, or faster.
[[nodiscard]] Approximation limit_at(const UnaryFunction& f, const Approximation& point, int side,
                                     Bits precision);

/// At the distance factor 2^-bits from a point, or as far out towards an infinite one.
[[nodiscard]] Approximation approaching(const Approximation& point, int side, double factor,
                                        long bits, Bits precision);

}  // namespace ellcheck::audit
