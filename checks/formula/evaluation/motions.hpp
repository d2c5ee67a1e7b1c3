#pragma once

#include "checks/formula/evaluation/calculator.hpp"

// The columns of an integrated motion, for the time and the further arguments of its call. Each
// charges its work to the calculator.
namespace ellcheck::audit {

[[nodiscard]] Answer built_in_motion(const MotionSystem& system,
                                     std::span<const Approximation> arguments, Bits precision,
                                     Calculator& calculator);
[[nodiscard]] Answer declared_motion(const Equations& system,
                                     std::span<const Approximation> arguments, Bits precision,
                                     Calculator& calculator);

}  // namespace ellcheck::audit
