#pragma once

#include "checks/formula/evaluation/calculus.hpp"

namespace ellcheck::audit {

/// The power of 1/distance with which f grows on the way to the point, to two decimals: 0 if f
/// settles or dies away, and 0.01 for a logarithm. The distances are 2^-8, 2^-16, 2^-32 and so on,
/// as far as the precision shows f. If they do not tell, the result is unknown and asks for more.
[[nodiscard]] Approximation growth_at(const UnaryFunction& f, const Approximation& point, int side,
                                      Bits precision);

}  // namespace ellcheck::audit
