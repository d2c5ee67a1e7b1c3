#pragma once

#include <array>
#include <cstddef>

#include "gradients/gradients.hpp"
#include "jacobi/near_one.hpp"
#include "quick/routines.hpp"
#include "weierstrass/evaluate.hpp"

// The quick estimates on the widest vectors that the processor has.

namespace elliptic::detail {

/// Consecutive elements of the spans of a call. A result that is not certain is NaN.
struct Batch {
  static constexpr std::size_t capacity = 256;
  /// The size is a multiple of this, which is the most lanes that any processor takes at once.
  static constexpr std::size_t granule = 16;

  std::size_t size = 0;
  std::array<const double*, 4> inputs{};
  alignas(64) std::array<std::array<double, capacity>, 4> results;
};

/// The real and imaginary parts of four arguments, and of their results.
struct ComplexBatch {
  std::array<std::array<double, Batch::granule>, 8> parts{};
  std::array<std::array<double, Batch::granule>, 2> results;
};

/// They need standard arithmetic.
struct VectorKernels {
  std::array<void (*)(Variant, Batch&), routine_count> values;
  std::array<void (*)(const GradientOf&, Batch&), quick_gradient_count> gradients;
  void (*quotient)(Variant, Batch&);
  /// sn, cn and dn. If there is no second input, every lane has the parameter `only_value`.
  void (*triple)(Variant, double only_value, Batch&);
  void (*near_one)(const jacobi::NearOne&, Batch&);
  void (*on_lattice)(weierstrass::Function, const weierstrass::State&, Batch&);
  void (*complex_carlson)(Routine, ComplexBatch&);
};

/// Null without Highway, and on a processor whose vectors lack a fused multiply-add.
const VectorKernels* vector_kernels() noexcept;

}  // namespace elliptic::detail
