#include "checks/tables/grade/result_column.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <numbers>
#include <reference/exact.hpp>

#include "checks/catalogue/known_types.hpp"
#include "checks/judge/error.hpp"

namespace ellcheck {
namespace {

using reference::Real;

struct PartError {
  Real whole;
  Real rounding;  ///< Half a unit of the last digit.
  Real beyond_rounding;
};

Real nearest_in(const NumberType& type, const WrittenReal& number) {
  return type == NumberType{} ? Real{number.value, DBL_MANT_DIG}
                              : read_in_type(number.text, type).value();
}

Real part_value(const WrittenReal& number, const NumberType& type, const Printing& printing,
                PrintedAs style, reference::Bits bits) {
  Real value{nearest_in(type, number),
             std::max<reference::Bits>(bits, 4 * std::ssize(number.text) + 64)};
  if (!printing.is_whole_double(number, style)) {
    mpfr_set_str(value.get(), number.text.c_str(), 0, MPFR_RNDN);
  }
  return value;
}

PartError part_error(const WrittenReal& number, const NumberType& type, const Printing& printing,
                     PrintedAs style, const Real& truth) {
  const Real value = part_value(number, type, printing, style, truth.precision());
  const reference::Bits bits = value.precision();
  const auto place = printing.rounded_place(number, std::fabs(truth.to_double()), style);
  const Real rounding = place ? half_unit(*place, bits) : Real::zero(bits);
  // Chopped digits stand for the values up to one unit further from zero.
  const int outwards = style != PrintedAs::chopped ? 0 : (value.is_zero() ? truth : value).sign();
  const Real excess = abs(value + rounding * outwards - truth) - rounding;
  return {abs(value - truth), rounding, excess > 0.0 ? excess : Real{}};
}

double decimal_log(const Real& x) { return log(Real{x, 53}).to_double() / std::numbers::ln10; }

double correct_digits(const Real& error, const Real& size) {
  if (error.is_zero()) return INFINITY;
  if (size.is_zero()) return 0;
  return std::max(0.0, -decimal_log(error / size));
}

bool rounds_to_zero(const reference::Complex& z, const NumberType& type) {
  return type.nearest(z.re).is_zero() && type.nearest(z.im).is_zero();
}

bool is_finite(const WrittenNumber& number) {
  constexpr auto not_finite = WrittenReal::Notation::not_finite;
  return number.re.notation != not_finite && (!number.im || number.im->notation != not_finite);
}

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

reference::Complex ResultColumn::value_of(const WrittenNumber& number, PrintedAs style,
                                          reference::Bits bits) const {
  return {part_value(number.re, type_, re_, style, bits),
          part_value(number.im.value_or(WrittenReal{}), type_, im_, style, bits)};
}

bool ResultColumn::compares_as_double(const WrittenNumber& number, const reference::Value& truth,
                                      PrintedAs style) const {
  if (!truth.is_settled() || truth.saturated || !is_finite(number)) return true;
  const bool underflow =
      number.value() == 0.0 && in_type(number).is_zero() && rounds_to_zero(truth.value, type_);
  return underflow || (re_.is_whole_double(number.re, style) &&
                       (!number.im || im_.is_whole_double(*number.im, style)));
}

Score ResultColumn::score(const WrittenNumber& number, const reference::Value& truth,
                          PrintedAs style) const {
  Score score;
  const bool as_double = compares_as_double(number, truth, style);
  if (as_double) {
    const auto error = ulp_error(in_type(number), truth, type_);
    if (!error) return score;
    score.ulps = error->value;
    score.digits = score.leading_digits = error->value <= 0.5 ? INFINITY : 0;
    if (!truth.is_settled() || !is_finite(number) || rounds_to_zero(truth.value, type_))
      return score;
  }
  const PartError re = part_error(number.re, type_, re_, style, truth.value.re);
  const PartError im =
      part_error(number.im.value_or(WrittenReal{}), type_, im_, style, truth.value.im);
  const Real size = abs(truth.value);
  score.digits = score.leading_digits = correct_digits(hypot(re.whole, im.whole), size);
  if (score.digits > 0) {
    const double decades = decimal_log(size) + 1e-14;  // so that 1000 counts as four digits
    score.leading_digits += std::floor(decades) + 1 - decades;
  }
  if (as_double) return score;
  score.rounding = hypot(re.rounding, im.rounding).to_double();
  for (const PartError* part : {&re, &im}) {
    if (part->rounding.is_zero()) continue;
    const double units = std::min((part->whole / part->rounding / 2).to_double(), DBL_MAX);
    score.last_digit = std::max(score.last_digit.value_or(0), units);
  }
  const Real excess = hypot(re.beyond_rounding, im.beyond_rounding);
  score.ulps = std::min(ldexp(excess, -type_.ulp_exponent(truth.value)).to_double(), DBL_MAX);
  return score;
}

}  // namespace ellcheck
