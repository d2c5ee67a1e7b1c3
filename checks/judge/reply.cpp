#include "checks/judge/reply.hpp"

#include <cfloat>

#include "checks/catalogue/known_types.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {

Reply Reply::of(const reference::Complex& number, const NumberType& type) {
  const reference::Complex nearest{type.nearest(number.re), type.nearest(number.im)};
  if (fits_double(type)) return {nearest.to_double()};
  return {.value = nearest.to_double(),
          .wide = std::make_shared<const reference::Complex>(nearest)};
}

reference::Complex Reply::exact() const {
  return wide ? *wide : reference::Complex{value, DBL_MANT_DIG};
}

std::string number_text(const reference::Complex& number, const NumberType& type, bool complex) {
  if (!fits_double(type)) return to_text(number, digits_of(type));
  return complex ? format_exactly(number.to_double()) : format_exactly(number.re.to_double());
}

std::string reply_text(const Reply& reply, const Point& point) {
  if (!reply.refusal.empty()) return "no value: " + printable(reply.refusal);
  return number_text(reply.exact(), point.type, point.is_complex() || reply.value.imag() != 0);
}

bool declines(const Reply& reply) {
  const bool no_number = std::isnan(reply.value.real()) || std::isnan(reply.value.imag());
  return !reply.malfunction && (no_number || !reply.refusal.empty());
}

bool differ(const Reply& first, const Reply& second, const Point& point) {
  return !first.unjudged && !second.unjudged && (first.refusal.empty() || second.refusal.empty()) &&
         reply_text(first, point) != reply_text(second, point);
}

}  // namespace ellcheck
