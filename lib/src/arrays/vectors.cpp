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
#define ELLIPTIC_SHARED ELLIPTIC_RARE [[gnu::flatten]] inline

HWY_BEFORE_NAMESPACE();
namespace elliptic::detail::HWY_NAMESPACE {

// Vectors of a length that is not fixed cannot be members of a struct: see lib/CMakeLists.txt.
#if HWY_NATIVE_FMA && HWY_HAVE_FLOAT64 && (HWY_ARCH_X86 || HWY_ARCH_ARM_A64) && \
    HWY_TARGET != HWY_SCALAR && HWY_TARGET != HWY_EMU128
using jacobi::NearOne;
using weierstrass::AxisTable;
using weierstrass::Function;
using weierstrass::Lattice;

// Each file needs those before it.
// clang-format off
#include "lanes/many-inl.hpp"
#include "lanes/pair-inl.hpp"
#include "lanes/rough-inl.hpp"
#include "lanes/ball-inl.hpp"
#include "lanes/circle-inl.hpp"
#include "lanes/octave-inl.hpp"
#include "jacobi/landen-inl.hpp"
#include "jacobi/quick-inl.hpp"
#include "jacobi/near_one-inl.hpp"
#include "quick/routines-inl.hpp"
#include "gradients/partials-inl.hpp"
#include "complex/quick-inl.hpp"
#include "weierstrass/axis-inl.hpp"
#include "weierstrass/series-inl.hpp"
// clang-format on

static_assert(Batch::granule % lane_count == 0);

ELLIPTIC_INLINE void store(const Rounding& rounding, double* results) {
  store(only_where(rounding.is_certain(), rounding.value), results);
}

ELLIPTIC_INLINE void load_arguments(const Batch& batch, std::size_t i, Lanes* x) {
  for (std::size_t j = 0; j < batch.inputs.size() && batch.inputs[j] != nullptr; ++j) {
    x[j] = load(batch.inputs[j] + i);
  }
}

template <Routine Which>
HWY_FLATTEN void round_values(Variant variant, Batch& batch) {
  Lanes x[]{0, 0, 0, 0};
  for (std::size_t i = 0; i < batch.size; i += lane_count) {
    load_arguments(batch, i, x);
    store(round_within(quick_estimate<Which>(x, variant)), &batch.results[0][i]);
  }
}

template <Differentiable Which>
void round_gradients(const GradientOf& gradient, Batch& batch) {
  Lanes x[]{0, 0, 0, 0};
  Lanes partials[]{0, 0, 0, 0};
  for (std::size_t i = 0; i < batch.size; i += lane_count) {
    load_arguments(batch, i, x);
    round_partials<Which>(gradient, x, partials);
    for (std::size_t k = 0; k < GradientOf{Which}.size(); ++k)
      store(partials[k], &batch.results[k][i]);
  }
}

template <Routine Which>
HWY_FLATTEN void estimate_complex(ComplexBatch& batch) {
  for (std::size_t i = 0; i < Batch::granule; i += lane_count) {
    Rough x[4];
    for (std::size_t j = 0; j < 4; ++j)
      x[j] = {load(&batch.parts[2 * j][i]), load(&batch.parts[2 * j + 1][i])};
    const Rough value = quick_complex<Which>(x);
    store(value.re, &batch.results[0][i]);
    store(value.im, &batch.results[1][i]);
  }
}

void estimate_complex_carlson(Routine routine, ComplexBatch& batch) {
  if (routine == Routine::carlson_rf) estimate_complex<Routine::carlson_rf>(batch);
  if (routine == Routine::carlson_rd) estimate_complex<Routine::carlson_rd>(batch);
  if (routine == Routine::carlson_rg) estimate_complex<Routine::carlson_rg>(batch);
  if (routine == Routine::carlson_rj) estimate_complex<Routine::carlson_rj>(batch);
  if (routine == Routine::carlson_rc) estimate_complex<Routine::carlson_rc>(batch);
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

void round_on_lattice(Function function, const weierstrass::State& state, Batch& batch) {
  for (std::size_t i = 0; i < batch.size; i += lane_count) {
    const Lanes z = load(batch.inputs[0] + i);
    Bounded estimate = Bounded::unknown();
    if (function == Function::wp) {
      estimate = axis_wp(state.axis, z);
    } else if (state.periodic) {
      estimate = quick_weierstrass(function, state.lattice, z);
    }
    store(round_within(estimate), &batch.results[0][i]);
  }
}

template <std::size_t... I, std::size_t... J>
const VectorKernels* kernels_with(std::index_sequence<I...> /*routines*/,
                                  std::index_sequence<J...> /*gradients*/) {
  static constexpr VectorKernels kernels{{round_values<static_cast<Routine>(I)>...},
                                         {round_gradients<static_cast<Differentiable>(J)>...},
                                         round_quotients,
                                         round_triples,
                                         round_near_one,
                                         round_on_lattice,
                                         estimate_complex_carlson};
  return &kernels;
}

const VectorKernels* kernels_for_target() {
  return kernels_with(std::make_index_sequence<routine_count>{},
                      std::make_index_sequence<quick_gradient_count>{});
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
