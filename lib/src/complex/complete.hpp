#pragma once

#include "complex/duplication.hpp"

namespace elliptic::detail {

/// K, from 1 - m.
template <class B>
B complex_k(Branches& at, const B& m1) {
  if (at.diverges_at(m1)) return B::unknown();
  return ldexp(B::pi(), -1) / mean_with_one(at.root(m1));
}

/// D = (K - E)/m, from 1 - m (DLMF 19.25.1).
template <class B>
B complex_d(Branches& at, const B& m1) {
  if (at.diverges_at(m1)) return B::unknown();
  return carlson<Wanted::rd>(B::exact(0.0), at.root(m1), B::exact(1.0)).third / 3;
}

}  // namespace elliptic::detail
