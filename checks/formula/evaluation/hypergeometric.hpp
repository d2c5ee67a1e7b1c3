#pragma once

#include <span>

#include "checks/formula/evaluation/approximation.hpp"

// The gamma function of a real number, and the functions that are built on it.
namespace ellcheck::audit {

[[nodiscard]] Approximation gamma_of(const Approximation& x);
[[nodiscard]] Approximation factorial_of(const Approximation& n);
/// n!!, of a whole number.
[[nodiscard]] Approximation double_factorial_of(const Approximation& n);
/// Of (a, n): a (a + 1) ... (a + n - 1).
[[nodiscard]] Approximation pochhammer_of(std::span<const Approximation> x);
[[nodiscard]] Approximation binomial_of(std::span<const Approximation> x);
[[nodiscard]] Approximation beta_of(std::span<const Approximation> x);
/// Gauss's 2F1(a, b; c; z). For z > 1 it is the limit from below, as K is.
[[nodiscard]] Approximation hyp2f1_of(std::span<const Approximation> x);

}  // namespace ellcheck::audit
