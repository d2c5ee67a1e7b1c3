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

struct InForm {
  const double* values;
  int form;
};

bool is_valid(const double* /*values*/) { return true; }
bool is_valid(InForm ms) { return ms.form >= ELLIPTIC_PARAMETER && ms.form <= ELLIPTIC_COMPLEMENT; }

elliptic::InputSpan span_of(const double* input, size_t count) { return {input, count}; }
elliptic::AnyParameters span_of(InForm ms, size_t count) {
  return elliptic::detail::parameters_in(static_cast<Form>(ms.form), {ms.values, count});
}
elliptic::OutputSpan span_of(double* output, size_t count) {
  return {output, output == nullptr ? 0 : count};
}

template <class Array>
void fill_output_with_nan(Array array, size_t count) {
  if constexpr (std::is_same_v<Array, double*>) {
    std::ranges::fill(span_of(array, count), std::numeric_limits<double>::quiet_NaN());
  }
}

template <class Call, class... Arrays>
void call_on_arrays(Call call, size_t count, Arrays... arrays) {
  if ((is_valid(arrays) && ...)) return call(span_of(arrays, count)...);
  (fill_output_with_nan(arrays, count), ...);
}

template <class Call, class... Rest>
elliptic_complex call_on_complex(Call call, elliptic_complex z, Rest... rest) {
  const std::complex<double> value = call(std::complex{z.re, z.im}, rest...);
  return {value.real(), value.imag()};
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
