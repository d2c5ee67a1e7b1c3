#pragma once

#include <functional>

#include "checks/formula/evaluation/approximation.hpp"

namespace ellcheck::audit {

using UnaryFunction = std::function<Approximation(const Approximation&)>;

/// By central differences along the real direction. It keeps 2/(order + 2) of the precision.
[[nodiscard]] Approximation differentiate(const UnaryFunction& f, const Approximation& x, int order,
                                          Bits precision);

/// Along the straight line between the ends, which may be infinite or hold integrable
/// singularities. An inverse square root there costs half of the precision.
[[nodiscard]] Approximation integrate(const UnaryFunction& f, const Approximation& from,
                                      const Approximation& to, Bits precision);

}  // namespace ellcheck::audit
