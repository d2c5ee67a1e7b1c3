// The array forms. Each row of bindings/functions.inc names one of the methods below, which is then
// called with the single call, the output and the inputs.

#include <tuple>

#include "arrays/batches.hpp"
#include "arrays/lengths.hpp"
#include "arrays/unaliased.hpp"
#include "bindings/support.hpp"

namespace elliptic {
namespace {

using detail::Integral;
using detail::Letter;
using detail::Unaliased;
using enum detail::Letter;

InputSpan numbers_of(InputSpan xs) { return xs; }
InputSpan numbers_of(AnyParameters ms) { return ms.values(); }

InputSpan in_form_of(InputSpan /*xs*/, InputSpan numbers) { return numbers; }
AnyParameters in_form_of(AnyParameters ms, InputSpan numbers) {
  return detail::parameters_in(ms.form(), numbers);
}

constexpr auto loop = [](auto single, OutputSpan values, auto... inputs) {
  for (std::size_t i = 0; i < values.size(); ++i) values[i] = single(inputs[i]...);
};

/// On vectors, for an integral that has a quick estimate.
auto quick(Integral integral) {
  return [=](auto /*single*/, OutputSpan values, auto... inputs) {
    detail::Variant variant;
    const auto last = std::get<sizeof...(inputs) - 1>(std::tuple{inputs...});
    if constexpr (requires { last.form(); }) variant.form = last.form();
    detail::fill_integrals(integral, variant, {numbers_of(inputs)...}, values);
  };
}

auto quotient(Letter p, Letter q) {
  return [=](auto /*single*/, OutputSpan values, InputSpan us, AnyParameters ms) {
    detail::fill_quotients({ms.form(), p, q}, us, ms.values(), values);
  };
}

auto inverse(Letter p, Letter q) {
  return [=](auto /*single*/, OutputSpan values, InputSpan xs, AnyParameters ms) {
    detail::fill_integrals(Integral::inverse, {ms.form(), p, q}, {xs, ms.values()}, values);
  };
}

/// On vectors, for each run of equal invariants.
constexpr auto wp_by_lattices = [](auto /*single*/, OutputSpan values, InputSpan zs, InputSpan g2s,
                                   InputSpan g3s) {
  for (std::size_t begin = 0, end = 1; begin < zs.size(); begin = end++) {
    const Weierstrass& lattice = detail::last_lattice(g2s[begin], g3s[begin]);
    while (end < zs.size() && detail::has_invariants(lattice, g2s[end], g3s[end])) ++end;
    lattice.wp(zs.subspan(begin, end - begin), values.subspan(begin, end - begin));
  }
};

template <class Method, class Single, class... Spans>
void array_form(const char* name, Method method, Single single, OutputSpan values,
                Spans... inputs) {
  detail::require_one_length(name, {inputs.size()..., values.size()});
  method(single, values, in_form_of(inputs, Unaliased{numbers_of(inputs), {values}}.span())...);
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
