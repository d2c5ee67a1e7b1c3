#include "checks/tables/grade/result_column.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <numbers>
#include <reference/exact.hpp>

#include "checks/catalogue/known_types.hpp"

namespace ellcheck {
namespace {

using reference::Real;

struct PrintedPart {
  Real value;
  Real rounding;  ///< Half a unit of the last digit.
  Real nearest;
};

Real nearest_in(const NumberType& type, const WrittenReal& number) {
  return type == NumberType{} ? Real{number.value, DBL_MANT_DIG}
                              : read_in_type(number.text, type).value();
}

PrintedPart printed_part(const WrittenReal& number, const NumberType& type,
                         const Printing& printing, PrintedAs style, const Real& truth) {
  const auto bits = std::max<reference::Bits>(truth.precision(), 4 * std::ssize(number.text) + 64);
  Real value{nearest_in(type, number), bits};
  if (printing.is_whole_double(number, style)) return {value, {}, value};
  mpfr_set_str(value.get(), number.text.c_str(), 0, MPFR_RNDN);
  const auto place = printing.rounded_place(number, std::fabs(truth.to_double()), style);
  const Real rounding = place ? half_unit(*place, bits) : Real::zero(bits);
  // Chopped digits stand for the values up to one unit further from zero.
  const int outwards = style != PrintedAs::chopped ? 0 : (value.is_zero() ? truth : value).sign();
  const Real middle = value + rounding * outwards;
  return {value, rounding, std::clamp(truth, middle - rounding, middle + rounding)};
}

double decimal_log(const Real& x) { return log(Real{x, 53}).to_double() / std::numbers::ln10; }

}  // namespace

void ResultColumn::set_type(const NumberType& type) {
  type_ = type;
  re_ = im_ = Printing{type};
}

reference::Complex ResultColumn::in_type(const WrittenNumber& number) const {
  return {nearest_in(type_, number.re), number.im ? nearest_in(type_, *number.im) : Real{}};
}

void ResultColumn::survey(TableReader& reader) {
  const WrittenNumber number = read(reader);
  re_.survey(number.re);
  if (number.im) im_.survey(*number.im);
  complex_ = complex_ || number.im;
}

WrittenNumber ResultColumn::read(TableReader& reader) const { return read_result(reader, column_); }

std::string ResultColumn::printed_to(PrintedAs style) const {
  std::string re = re_.describe(style);
  const std::string im = im_.describe(style);
  if (im.empty() || im == re) return re;
  return re.empty() ? im + " (imaginary part)" : fmt::format("{} (imaginary part {})", re, im);
}

PrintedError ResultColumn::compare(const WrittenNumber& number, const reference::Value& truth,
                                   PrintedAs style) const {
  const PrintedPart re = printed_part(number.re, type_, re_, style, truth.value.re);
  const PrintedPart im =
      printed_part(number.im.value_or(WrittenReal{}), type_, im_, style, truth.value.im);
  PrintedError error{
      {re.value, im.value}, {re.nearest, im.nearest}, hypot(re.rounding, im.rounding).to_double()};
  const reference::Complex miss = error.value - truth.value;
  const Real size = abs(truth.value);
  const bool underflows = error.value.is_zero() && type_.nearest(size).is_zero();
  error.digits = miss.is_zero() || underflows ? INFINITY
                 : size.is_zero()             ? 0
                                              : std::max(0.0, -decimal_log(abs(miss) / size));
  if (!is_printed(style) || miss.is_zero()) return error;
  // The small part of a long number is no better known than the great one.
  const Real least = is_long() ? std::max(re.rounding, im.rounding) : Real{};
  for (const auto& [part, rounding] :
       {std::pair{&miss.re, &re.rounding}, std::pair{&miss.im, &im.rounding}}) {
    Real unit = std::max(*rounding, least) * 2;
    if (unit.is_zero()) unit = unit_of_digit(size.is_zero() ? error.value : truth.value, digits());
    error.last_digit =
        std::max(error.last_digit, std::min((abs(*part) / unit).to_double(), DBL_MAX));
  }
  return error;
}

bool is_finite(const WrittenNumber& number) {
  constexpr auto not_finite = WrittenReal::Notation::not_finite;
  return number.re.notation != not_finite && (!number.im || number.im->notation != not_finite);
}

reference::Real unit_of_digit(const reference::Complex& value, int digit) {
  if (value.is_zero()) return {};
  const double decade = std::floor(decimal_log(abs(value)) + 1e-14);  // 1000 has four digits
  return half_unit(static_cast<int>(std::clamp(decade, -1e9, 1e9)) + 1 - digit, 53) * 2;
}

}  // namespace ellcheck
