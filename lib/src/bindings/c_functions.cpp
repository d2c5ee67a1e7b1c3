// The definitions behind elliptic.h.

#include <algorithm>
#include <limits>

#include "bindings/support.hpp"
#include "elliptic/elliptic.h"

namespace {

using Form = elliptic::AnyParameter::Form;
using elliptic::Parameter;

static_assert(ELLIPTIC_PARAMETER == static_cast<int>(Form::parameter) &&
              ELLIPTIC_MODULUS == static_cast<int>(Form::modulus) &&
              ELLIPTIC_COMPLEMENT == static_cast<int>(Form::complement));

using Value = std::complex<double>;
static_assert(sizeof(elliptic_complex) == sizeof(Value));

Value to_cpp(elliptic_complex z) { return {z.re, z.im}; }
elliptic_complex from_cpp(Value z) { return {z.real(), z.imag()}; }

template <class Number>
struct InForm {
  const Number* values;
  int form;
};
template <class Number>
InForm(const Number*, int) -> InForm<Number>;

template <class Array>
bool is_valid(const Array& array) {
  if constexpr (requires { array.form; }) {
    return array.form >= ELLIPTIC_PARAMETER && array.form <= ELLIPTIC_COMPLEMENT;
  }
  return true;
}

elliptic::InputSpan span_of(const double* input, size_t count) { return {input, count}; }
elliptic::OutputSpan span_of(double* output, size_t count) {
  return {output, output == nullptr ? 0 : count};
}
elliptic::ComplexInputSpan span_of(const elliptic_complex* input, size_t count) {
  return {reinterpret_cast<const Value*>(input), count};
}
elliptic::ComplexOutputSpan span_of(elliptic_complex* output, size_t count) {
  return {reinterpret_cast<Value*>(output), count};
}

template <class Number>
auto span_of(InForm<Number> ms, size_t count) {
  return elliptic::detail::parameters_in(static_cast<Form>(ms.form), span_of(ms.values, count));
}

template <std::size_t Count>
std::array<elliptic::OutputSpan, Count> span_of(const std::array<double*, Count>& outputs,
                                                size_t count) {
  std::array<elliptic::OutputSpan, Count> spans;
  for (std::size_t i = 0; i < Count; ++i) spans[i] = span_of(outputs[i], count);
  return spans;
}

template <class Array>
void fill_output_with_nan(const Array& array, size_t count) {
  constexpr double nan = std::numeric_limits<double>::quiet_NaN();
  if constexpr (std::is_same_v<Array, double*>) {
    std::ranges::fill(span_of(array, count), nan);
  } else if constexpr (std::is_same_v<Array, elliptic_complex*>) {
    std::fill_n(array, count, elliptic_complex{nan, nan});
  } else if constexpr (std::ranges::range<Array>) {
    for (double* const output : array) fill_output_with_nan(output, count);
  }
}

template <class Call, class... Arrays>
void call_on_arrays(Call call, size_t count, Arrays... arrays) {
  if ((is_valid(arrays) && ...)) return call(span_of(arrays, count)...);
  (fill_output_with_nan(arrays, count), ...);
}

template <class Call, class... Rest>
elliptic_complex call_on_complex(Call call, elliptic_complex z, Rest... rest) {
  return from_cpp(call(to_cpp(z), rest...));
}

}  // namespace

void elliptic_sncndn(double u, double m, double* sn, double* cn, double* dn) {
  const elliptic::JacobiTriple<double> triple = elliptic::sncndn(u, Parameter{m});
  if (sn != nullptr) *sn = triple.sn;
  if (cn != nullptr) *cn = triple.cn;
  if (dn != nullptr) *dn = triple.dn;
}

void elliptic_sncndn_array(size_t count, const double* us, const double* ms, int form, double* sns,
                           double* cns, double* dns) {
  call_on_arrays(ELLIPTIC_CALL(sncndn), count, us, InForm{ms, form}, sns, cns, dns);
}

#include "bindings/c_functions.inc"
