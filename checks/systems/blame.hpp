#pragma once

#include "checks/systems/comparison.hpp"

namespace ellcheck {

enum class Culprit { formula, function_evaluation, integrator, unknown };

struct Blame {
  Culprit culprit = Culprit::unknown;
  std::string explanation;  ///< One line, with the evidence.
};

/// The elliptic functions of the reference, in the shape that the closed forms call.
[[nodiscard]] const MotionKernels& reference_kernels();

/// Says who is wrong where the closed form gave `values` and the integrator `integrated`.
///
/// The same closed form is evaluated with the reference's functions. If it then agrees with the
/// integrator, the library's functions were wrong. If not, two more integrations arbitrate: one to
/// twice the digits, and one by another method.
[[nodiscard]] Blame assign_blame(const MotionStart& start, Instant instant,
                                 std::span<const double> values,
                                 std::span<const reference::Real> integrated);

}  // namespace ellcheck
