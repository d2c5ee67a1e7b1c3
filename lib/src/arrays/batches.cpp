#include "arrays/batches.hpp"

#include <algorithm>

#include "arrays/vectors.hpp"
#include "jacobi/real.hpp"
#include "weierstrass/axis.hpp"

namespace elliptic::detail {
namespace {

/// So many elements are tested for doubt at once.
constexpr std::size_t group = 8;
static_assert(Batch::granule % group == 0);

/// A result in doubt is NaN, and so is any sum that it enters.
template <std::size_t Outputs, std::size_t Count>
bool is_in_doubt(const Batch& batch, std::size_t first) {
  double sum = batch.results[0][first];
#pragma GCC unroll 24
  for (std::size_t i = 1; i < Outputs * Count; ++i) {
    sum += batch.results[i % Outputs][first + i / Outputs];
  }
  return std::isnan(sum);
}

/// `estimate` rounds a batch on vectors. `settle` sets the results of one element from its
/// arguments: for those left in doubt, or for all if there are no vectors. For a gradient it is
/// told the partials that are certain already.
template <std::size_t Outputs, class EstimateBatch, class Settle>
void fill_by_batches(std::initializer_list<InputSpan> inputs,
                     const std::array<OutputSpan, Outputs>& outputs, EstimateBatch estimate,
                     Settle settle) {
  const StandardArithmetic scope;
  const VectorKernels* const kernels = vector_kernels();
  std::size_t length = 0;
  for (const OutputSpan output : outputs) length = std::max(length, output.size());
  Batch batch;
  std::array<std::array<double, Batch::granule>, 4> padded;
  for (std::size_t begin = 0, count = 0; begin < length; begin += count) {
    // Whole granules first. The last few elements are padded with copies of the first of them.
    const std::size_t left = length - begin;
    count = left < Batch::granule ? left : std::min(left - left % Batch::granule, Batch::capacity);
    batch.size = std::max(count, Batch::granule);
    for (std::size_t j = 0; j < inputs.size(); ++j) {
      batch.inputs[j] = &inputs.begin()[j][begin];
      if (count == batch.size) continue;
      padded[j].fill(*batch.inputs[j]);
      std::copy_n(batch.inputs[j], count, padded[j].begin());
      batch.inputs[j] = padded[j].data();
    }
    if (kernels != nullptr) estimate(*kernels, batch);

    for (std::size_t first = 0; first < count; first += group) {
      if (kernels != nullptr && !is_in_doubt<Outputs, group>(batch, first)) [[likely]]
        continue;
      for (std::size_t i = first; i < std::min(first + group, count); ++i) {
        if (kernels != nullptr && !is_in_doubt<Outputs, 1>(batch, i)) continue;
        Arguments x{};
        for (std::size_t j = 0; j < inputs.size(); ++j) x[j] = batch.inputs[j][i];
        std::array<double, Outputs> values;
        if constexpr (std::is_invocable_v<Settle, Arguments, Arguments>) {
          Arguments known = no_partials;
          for (std::size_t k = 0; kernels != nullptr && k < Outputs; ++k)
            known[k] = batch.results[k][i];
          std::copy_n(settle(x, known).begin(), Outputs, values.begin());
        } else {
          values = settle(x, kernels != nullptr);
        }
        for (std::size_t k = 0; k < Outputs; ++k) batch.results[k][i] = values[k];
      }
    }
    for (std::size_t k = 0; k < Outputs; ++k) {
      if (outputs[k].size() <= begin) continue;
      std::copy_n(batch.results[k].begin(), std::min(count, outputs[k].size() - begin),
                  &outputs[k][begin]);
    }
  }
}

}  // namespace

void fill_values(Routine routine, Variant variant, std::initializer_list<InputSpan> inputs,
                 OutputSpan values) noexcept {
  fill_by_batches(
      inputs, std::array{values},
      [=](const VectorKernels& kernels, Batch& batch) {
        kernels.values[static_cast<std::size_t>(routine)](variant, batch);
      },
      [=](const Arguments& x, bool estimated) {
        return std::array{(estimated ? careful_value : routine_value)(routine, x, variant)};
      });
}

void fill_quotients(Variant variant, InputSpan us, InputSpan ms, OutputSpan values) noexcept {
  fill_by_batches(
      {us, ms}, std::array{values},
      [=](const VectorKernels& kernels, Batch& batch) { kernels.quotient(variant, batch); },
      [=](const Arguments& x, bool /*estimated*/) {
        return std::array{jacobi::quotient(x[0], variant.parameter(x[1]), variant.p, variant.q)};
      });
}

void fill_triples(InputSpan us, AnyParameters ms, JacobiTriple<OutputSpan> values) noexcept {
  const Variant variant{ms.form()};
  fill_by_batches(
      {us, ms.values()}, std::array{values.sn, values.cn, values.dn},
      [=](const VectorKernels& kernels, Batch& batch) { kernels.triple(variant, 0, batch); },
      [=](const Arguments& x, bool estimated) {
        const AnyParameter m = variant.parameter(x[1]);
        const JacobiTriple<double> value =
            estimated ? jacobi::careful_triple(x[0], m) : sncndn(x[0], m);
        return std::array{value.sn, value.cn, value.dn};
      });
}

void fill_triples(InputSpan us, const jacobi::Prepared& prepared,
                  JacobiTriple<OutputSpan> values) noexcept {
  const AnyParameter m = prepared.m;
  fill_by_batches(
      {us}, std::array{values.sn, values.cn, values.dn},
      [&](const VectorKernels& kernels, Batch& batch) {
        if (prepared.near_one) return kernels.near_one(*prepared.near_one, batch);
        kernels.triple({m.form()}, m.value(), batch);
      },
      [&](const Arguments& x, bool /*estimated*/) {
        const JacobiTriple<double> value = prepared.without_table(x[0]);
        return std::array{value.sn, value.cn, value.dn};
      });
}

template <std::size_t Count>
void fill_gradients(const GradientOf& gradient, std::initializer_list<InputSpan> inputs,
                    const std::array<OutputSpan, Count>& partials) noexcept {
  const auto index = static_cast<std::size_t>(gradient.function);
  fill_by_batches(
      inputs, partials,
      [&](const VectorKernels& kernels, Batch& batch) {
        if (index < quick_gradient_count) return kernels.gradients[index](gradient, batch);
        for (auto& results : batch.results) results.fill(not_a_number);
      },
      [&](const Arguments& x, const Arguments& known) {
        return vector_kernels() != nullptr ? careful_gradient(gradient, x, known)
                                           : gradient_value(gradient, x);
      });
}

// clang-format off
template void fill_gradients(const GradientOf&, std::initializer_list<InputSpan>, const std::array<OutputSpan, 1>&) noexcept;
template void fill_gradients(const GradientOf&, std::initializer_list<InputSpan>, const std::array<OutputSpan, 2>&) noexcept;
template void fill_gradients(const GradientOf&, std::initializer_list<InputSpan>, const std::array<OutputSpan, 3>&) noexcept;
template void fill_gradients(const GradientOf&, std::initializer_list<InputSpan>, const std::array<OutputSpan, 4>&) noexcept;
// clang-format on

void fill_on_lattice(weierstrass::Function function, const weierstrass::State& state, InputSpan zs,
                     OutputSpan values) noexcept {
  fill_by_batches(
      {zs}, std::array{values},
      [&](const VectorKernels& kernels, Batch& batch) {
        kernels.on_lattice(function, state, batch);
      },
      [&](const Arguments& x, bool estimated) {
        return std::array{estimated ? evaluate(function, state, x[0])
                                    : real_value(function, state, x[0])};
      });
}

}  // namespace elliptic::detail
