// Highway compiles this file once for each instruction set, and picks one at run time.

#include "arrays/vectors.hpp"

#ifdef ELLIPTIC_HIGHWAY
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "arrays/vectors.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

// Highway sets the instruction set of every function here.
#pragma push_macro("ELLIPTIC_SHARED")
#undef ELLIPTIC_SHARED
#define ELLIPTIC_SHARED ELLIPTIC_RARE inline

HWY_BEFORE_NAMESPACE();
namespace elliptic::detail::HWY_NAMESPACE {

// Vectors of a length that is not fixed cannot be members of a struct: see lib/CMakeLists.txt.
#if HWY_NATIVE_FMA && HWY_HAVE_FLOAT64 && (HWY_ARCH_X86 || HWY_ARCH_ARM_A64) && \
    HWY_TARGET != HWY_SCALAR && HWY_TARGET != HWY_EMU128
using jacobi::NearOne;
using weierstrass::AxisTable;

// Each file needs those before it.
// clang-format off
#include "lanes/many-inl.hpp"
#include "lanes/pair-inl.hpp"
#include "lanes/circle-inl.hpp"
#include "quick/integrals-inl.hpp"
#include "jacobi/landen-inl.hpp"
#include "jacobi/quick-inl.hpp"
#include "jacobi/near_one-inl.hpp"
#include "weierstrass/axis-inl.hpp"
// clang-format on

static_assert(Batch::granule % lane_count == 0);

ELLIPTIC_INLINE void store(const Rounding& rounding, double* results) {
  store(only_where(rounding.is_certain(), rounding.value), results);
}

void round_integrals(Integral integral, Variant variant, Batch& batch) {
  Lanes x[]{0, 0, 0, 0};
  for (std::size_t i = 0; i < batch.size; i += lane_count) {
    for (std::size_t j = 0; j < batch.inputs.size() && batch.inputs[j] != nullptr; ++j) {
      x[j] = load(batch.inputs[j] + i);
    }
    store(round_within(quick_estimate(integral, x, variant)), &batch.results[0][i]);
  }
}

ELLIPTIC_SHARED bool prepare(QuickJacobi& quick, const Lanes& value, AnyParameter::Form form) {
  return quick.prepare(loose_parameters(value, form));
}

void round_quotients(Variant variant, Batch& batch) {
  QuickJacobi quick;
  for (std::size_t i = 0; i < batch.size; i += lane_count) {
    const bool prepared = prepare(quick, load(batch.inputs[1] + i), variant.form);
    const ThetaEstimate estimate = prepared ? quick(load(batch.inputs[0] + i)) : ThetaEstimate{};
    store(rounded_quotient(estimate, variant.p, variant.q), &batch.results[0][i]);
  }
}

void round_triples(Variant variant, double only_value, Batch& batch) {
  QuickJacobi quick;
  bool prepared = batch.inputs[1] == nullptr && prepare(quick, only_value, variant.form);
  for (std::size_t i = 0; i < batch.size; i += lane_count) {
    if (batch.inputs[1] != nullptr)
      prepared = prepare(quick, load(batch.inputs[1] + i), variant.form);
    const ThetaEstimate estimate = prepared ? quick(load(batch.inputs[0] + i)) : ThetaEstimate{};
    store(rounded_quotient(estimate, Letter::s, Letter::n), &batch.results[0][i]);
    store(rounded_quotient(estimate, Letter::c, Letter::n), &batch.results[1][i]);
    store(rounded_quotient(estimate, Letter::d, Letter::n), &batch.results[2][i]);
  }
}

void round_near_one(const NearOne& series, Batch& batch) {
  for (std::size_t i = 0; i < batch.size; i += lane_count) {
    const JacobiTriple<Bounded> estimate = near_one_estimate(series, load(batch.inputs[0] + i));
    store(round_within(estimate.sn), &batch.results[0][i]);
    store(round_within(estimate.cn), &batch.results[1][i]);
    store(round_within(estimate.dn), &batch.results[2][i]);
  }
}

void round_wp(const AxisTable& table, Batch& batch) {
  for (std::size_t i = 0; i < batch.size; i += lane_count) {
    store(round_within(axis_wp(table, load(batch.inputs[0] + i))), &batch.results[0][i]);
  }
}

const VectorKernels* kernels_for_target() {
  static constexpr VectorKernels kernels{round_integrals, round_quotients, round_triples,
                                         round_near_one, round_wp};
  return &kernels;
}
#else
const VectorKernels* kernels_for_target() { return nullptr; }
#endif

}  // namespace elliptic::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#pragma pop_macro("ELLIPTIC_SHARED")
#endif

#if !defined(ELLIPTIC_HIGHWAY) || HWY_ONCE
namespace elliptic::detail {

#ifdef ELLIPTIC_HIGHWAY
HWY_EXPORT(kernels_for_target);
const VectorKernels* vector_kernels() noexcept {
  return HWY_DYNAMIC_DISPATCH(kernels_for_target)();
}
#else
const VectorKernels* vector_kernels() noexcept { return nullptr; }
#endif

}  // namespace elliptic::detail
#endif
