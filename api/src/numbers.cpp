#include "numbers.hpp"

#include <cfloat>
#include <string>
#include <vector>

#include "checks/catalogue/known_types.hpp"
#include "checks/catalogue/numerical_mode.hpp"

namespace ellcheck {
namespace {

reference::Real sum_of_terms(const std::vector<detail::Term>& terms, reference::Bits precision) {
  // The leading term is rounded, so the first sums need as many bits as any.
  const reference::Bits bits = precision + DBL_MANT_DIG;
  reference::Real sum = ldexp(reference::Real{terms.at(0).significand, bits}, terms[0].exponent);
  for (std::size_t i = 1; i < terms.size() && sum.is_finite(); ++i) {
    if (terms[i].significand == 0) break;
    sum += ldexp(reference::Real{terms[i].significand, bits}, terms[i].exponent);
  }
  return sum;
}

}  // namespace

NumberType type_with(detail::TypeShape shape) {
  for (const NumberType& type : {float_type, NumberType{}, long_double_type, float128_type}) {
    if (type.precision == shape.precision && type.overflow_exponent == shape.max_exponent)
      return type;
  }
  return type_named(std::to_string(shape.precision));
}

Reply reply_of(const detail::Number& number, const NumberType& type) {
  if (number.real.empty()) return {number.value};
  const NumericalMode::Scope own_mode{NumericalMode::own()};
  return Reply::of(
      {sum_of_terms(number.real, type.precision), sum_of_terms(number.imaginary, type.precision)},
      type);
}

Reply reply_at(const Point& point, detail::Number number) {
  if (!point.is_complex()) {
    number.value.imag(0);
    if (!number.real.empty()) number.imaginary = {{}};
  }
  return reply_of(number, point.type);
}

}  // namespace ellcheck
