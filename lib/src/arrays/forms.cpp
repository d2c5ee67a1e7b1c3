// The array forms. Each row of bindings/functions.inc names one of the methods below, which is then
// called with the single call, the output and the inputs.

#include <tuple>

#include "arrays/batches.hpp"
#include "arrays/lengths.hpp"
#include "arrays/unaliased.hpp"
#include "arrays/vectors.hpp"
#include "bindings/support.hpp"

namespace elliptic {
namespace {

using detail::Differentiable;
using detail::Letter;
using detail::Routine;
using detail::Unaliased;
using detail::weierstrass::Function;
using enum detail::Letter;

template <class Input>
constexpr bool has_form = requires(Input input) {
  input.form();
};

template <class Input>
auto numbers_of(Input input) {
  if constexpr (has_form<Input>) {
    return input.values();
  } else {
    return input;
  }
}

template <class Input, class Numbers>
Input in_form_of([[maybe_unused]] Input input, Numbers numbers) {
  if constexpr (has_form<Input>) {
    return detail::parameters_in(input.form(), numbers);
  } else {
    return numbers;
  }
}

/// That of the parameter, if one of the inputs is that.
template <class... Inputs>
AnyParameter::Form form_among(Inputs... inputs) {
  const auto last = std::get<sizeof...(inputs) - 1>(std::tuple{inputs...});
  if constexpr (has_form<decltype(last)>) return last.form();
  return AnyParameter::Form::parameter;
}

constexpr auto loop = [](auto single, auto values, auto... inputs) {
  for (std::size_t i = 0; i < values.size(); ++i) values[i] = single(inputs[i]...);
};

/// On vectors, for a function that has a quick estimate.
auto quick(Routine routine) {
  return [=](auto /*single*/, OutputSpan values, auto... inputs) {
    detail::fill_values(routine, {form_among(inputs...)}, {numbers_of(inputs)...}, values);
  };
}

auto quotient(Letter p, Letter q) {
  return [=](auto /*single*/, OutputSpan values, InputSpan us, AnyParameters ms) {
    detail::fill_quotients({ms.form(), p, q}, us, ms.values(), values);
  };
}

auto inverse(Letter p, Letter q) {
  return [=](auto /*single*/, OutputSpan values, InputSpan xs, AnyParameters ms) {
    detail::fill_values(Routine::inverse, {ms.form(), p, q}, {xs, ms.values()}, values);
  };
}

/// On vectors, for each run of equal invariants. wp has a quick estimate without a lattice too,
/// which is faster for runs that are shorter than this.
constexpr std::size_t shortest_run = 100;

auto by_lattices(Function function) {
  return [=](auto /*single*/, OutputSpan values, InputSpan zs, InputSpan g2s, InputSpan g3s) {
    const auto bits = [](double x) { return std::bit_cast<std::uint64_t>(x); };
    std::size_t done = 0;
    const auto fill_unprepared = [&](std::size_t end) {
      detail::fill_values(Routine::wp, {}, {zs.subspan(done), g2s.subspan(done), g3s.subspan(done)},
                          values.subspan(done, end - done));
    };
    for (std::size_t begin = 0, end = 1; begin < zs.size(); begin = end++) {
      while (end < zs.size() && bits(g2s[end]) == bits(g2s[begin]) &&
             bits(g3s[end]) == bits(g3s[begin]))
        ++end;
      if (function == Function::wp && end - begin < shortest_run && end - begin < zs.size())
        continue;
      fill_unprepared(begin);
      const Weierstrass& lattice = detail::last_lattice(g2s[begin], g3s[begin]);
      detail::fill_on_lattice(function, detail::WeierstrassAccess::state(lattice),
                              zs.subspan(begin, end - begin), values.subspan(begin, end - begin));
      done = end;
    }
    fill_unprepared(zs.size());
  };
}

/// On vectors, for Carlson's integrals of complex arguments.
auto quick_complex(Routine routine) {
  return [=](auto single, ComplexOutputSpan values, auto... inputs) {
    const detail::VectorKernels* const kernels = detail::vector_kernels();
    if (kernels == nullptr) return loop(single, values, inputs...);
    const detail::StandardArithmetic scope;
    detail::ComplexBatch batch;
    for (std::size_t begin = 0; begin < values.size(); begin += detail::Batch::granule) {
      const std::size_t count = std::min(detail::Batch::granule, values.size() - begin);
      auto part = batch.parts.begin();
      for (const ComplexInputSpan input : {inputs...}) {
        for (std::size_t i = 0; i < count; ++i) {
          part[0][i] = input[begin + i].real();
          part[1][i] = input[begin + i].imag();
        }
        part += 2;
      }
      kernels->complex_carlson(routine, batch);
      const auto& [re, im] = batch.results;
      for (std::size_t i = 0; i < count; ++i) {
        values[begin + i] =
            std::isnan(re[i]) ? single(inputs[begin + i]...) : std::complex{re[i], im[i]};
      }
    }
  };
}

template <class Method, class Single, class Output, class... Spans>
void array_form(const char* name, Method method, Single single, Output values, Spans... inputs) {
  detail::require_one_length(name, {inputs.size()..., values.size()});
  method(single, values, in_form_of(inputs, Unaliased{numbers_of(inputs), {values}}.span())...);
}

double number_of(double x) { return x; }
double number_of(AnyParameter m) { return m.value(); }

template <class... Inputs>
std::array<double, sizeof...(Inputs)> single_gradient(Differentiable function, Inputs... inputs) {
  const detail::Arguments all =
      detail::gradient_value({function, form_among(inputs...)}, {number_of(inputs)...});
  std::array<double, sizeof...(Inputs)> partials;
  std::copy_n(all.begin(), partials.size(), partials.begin());
  return partials;
}

template <class... Spans>
void gradient_form(const char* name, Differentiable function,
                   const std::array<OutputSpan, sizeof...(Spans)>& partials, Spans... inputs) {
  const std::size_t length = std::get<0>(std::tuple{inputs...}).size();
  std::apply(
      [&](auto... each) {
        detail::require_one_length(name,
                                   {inputs.size()..., (each.empty() ? length : each.size())...});
        const std::initializer_list<OutputSpan> outputs{each...};
        detail::fill_gradients({function, form_among(inputs...)},
                               {Unaliased{numbers_of(inputs), outputs}.span()...}, partials);
      },
      partials);
}

}  // namespace

void sncndn(InputSpan us, AnyParameters ms, OutputSpan sns, OutputSpan cns, OutputSpan dns) {
  const auto length = [&](OutputSpan output) { return output.empty() ? us.size() : output.size(); };
  detail::require_one_length("sncndn",
                             {us.size(), ms.size(), length(sns), length(cns), length(dns)});
  const Unaliased arguments{us, {sns, cns, dns}};
  const Unaliased parameters{ms.values(), {sns, cns, dns}};
  detail::fill_triples(arguments.span(), in_form_of(ms, parameters.span()), {sns, cns, dns});
}

#include "arrays/forms.inc"

}  // namespace elliptic
