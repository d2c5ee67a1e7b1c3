#pragma once

#include "checks/formula/evaluation/calculus.hpp"

namespace ellcheck::audit {

enum class Divergence {
  unseen,
  apparent,  ///< The terms fall too slowly, as they also do just inside a circle of convergence.
  certain,   ///< They grow exponentially.
};

struct SeriesValue {
  Approximation value;  ///< Unknown if convergence could not be established.
  /// It converges, but the terms that can be afforded give fewer digits than the precision has.
  bool is_slow = false;
  Divergence divergence = Divergence::unseen;
};

/// Over the whole numbers between two ends, which may be infinite. Where both are, each half must
/// converge on its own. A sum that runs backwards is empty.
[[nodiscard]] SeriesValue sum_of_terms(const UnaryFunction& term, const Approximation& from,
                                       const Approximation& to, Bits precision);
[[nodiscard]] SeriesValue product_of_terms(const UnaryFunction& factor, const Approximation& from,
                                           const Approximation& to, Bits precision);

}  // namespace ellcheck::audit
