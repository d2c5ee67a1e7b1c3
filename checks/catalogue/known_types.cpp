#include "checks/catalogue/known_types.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <utility>
#include <vector>

#include "checks/support/errors.hpp"
#include "checks/support/random.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

constexpr std::array<std::pair<std::string_view, NumberType>, 4> named_types{{
    {"float", float_type},
    {"double", {}},
    {"long-double", long_double_type},
    {"float128", float128_type},
}};

/// With fewer bits, a stable value need not have the three digits that an unstable one has.
constexpr long fewest_bits = 16;
/// An error of the size of the value is 2^bits ulps, which must fit a double.
constexpr long most_bits = 1000;
/// MPFR's default range. Values beyond it count as overflow or underflow.
constexpr long multiprecision_range = (1L << 30) - 1;

/// The e for which the least input above 0 is 2^e.
int least_input_exponent(const NumberType& type) {
  return static_cast<int>(std::max(type.least_exponent, NumberType{}.least_exponent));
}

/// The e for which the inputs of the type beside a finite `x` are 2^e apart.
int spacing_exponent(double x, const NumberType& type) {
  const int least = least_input_exponent(type);
  return x == 0 ? least : std::max(std::ilogb(x) + 1 - static_cast<int>(type.precision), least);
}

}  // namespace

NumberType type_named(std::string_view name) {
  std::vector<std::string> names;
  for (const auto& [known, type] : named_types) {
    if (known == name) return type;
    names.emplace_back(known);
  }
  long bits = 0;
  const auto [end, error] = std::from_chars(name.data(), name.data() + name.size(), bits);
  if (error != std::errc{} || end != name.data() + name.size() || bits < fewest_bits ||
      bits > most_bits) {
    throw InputError{fmt::format("the type '{}' is not {} or a number of bits from {} to {}{}",
                                 printable(name), join(names, ", "), fewest_bits, most_bits,
                                 suggestion(name, names))};
  }
  return {bits, -multiprecision_range, multiprecision_range};
}

std::string name_of(const NumberType& type) {
  for (const auto& [name, known] : named_types) {
    if (known == type) return std::string{name};
  }
  return std::to_string(type.precision);
}

std::string type_option(const NumberType& type) {
  return type == NumberType{} ? "" : " --type " + name_of(type);
}

std::string type_setting(const NumberType& type) {
  return type == NumberType{} ? "" : fmt::format("export ELLCHECK_TYPE={}; ", name_of(type));
}

double nearest_input(double x, const NumberType& type) {
  if (!is_narrow(type) || !std::isfinite(x)) return x;
  const int spacing = spacing_exponent(x, type);
  const auto overflow = static_cast<int>(std::min<long>(type.overflow_exponent, DBL_MAX_EXP));
  const double greatest =
      std::ldexp(1 - std::ldexp(1.0, -static_cast<int>(type.precision)), overflow);
  return std::clamp(std::ldexp(std::nearbyint(std::ldexp(x, -spacing)), spacing), -greatest,
                    greatest);
}

Point in_its_type(Point point) {
  if (!is_narrow(point.type)) return point;
  for (double& x : point.arguments) x = nearest_input(x, point.type);
  if (point.imaginary) point.imaginary = nearest_input(*point.imaginary, point.type);
  for (std::optional<double>& part : point.later_imaginary) {
    if (part) part = nearest_input(*part, point.type);
  }
  return point;
}

double step_in(const NumberType& type, double x, std::int64_t steps) {
  if (!is_narrow(type)) return step(x, steps);
  if (!std::isfinite(x)) return x;
  // The numbers are counted from 0, as the bit pattern of an IEEE 754 type does.
  const std::int64_t per_binade = std::int64_t{1} << (type.precision - 1);
  const int least = least_input_exponent(type);
  const double size = std::fabs(nearest_input(x, type));
  const int spacing = spacing_exponent(size, type);
  const std::int64_t count =
      (spacing - least) * per_binade + static_cast<std::int64_t>(std::ldexp(size, -spacing));
  const std::int64_t place = (x < 0 ? -count : count) + steps;
  const std::int64_t binade = std::max<std::int64_t>(std::abs(place) / per_binade - 1, 0);
  const double moved = std::ldexp(static_cast<double>(std::abs(place) - binade * per_binade),
                                  static_cast<int>(binade) + least);
  return nearest_input(place < 0 ? -moved : moved, type);
}

int digits_of(const NumberType& type) {
  constexpr double digits_a_bit = 0.30103;  // just above log10(2)
  return 2 + static_cast<int>(static_cast<double>(type.precision) * digits_a_bit);
}

std::string input_text(double x, const NumberType& type) {
  if (fits_double(type) || !std::isfinite(x) || x == 0) return format_exactly(x);
  constexpr int guard_digits = 3;  // for readers that do not round correctly
  return to_text(reference::Real{x, DBL_MANT_DIG},
                 std::max(digits_of(type), digits_of({})) + guard_digits);
}

std::string hexadecimal_text(const reference::Real& x) {
  constexpr std::size_t room_for_exponent = 32;
  std::string text(static_cast<std::size_t>(x.precision()) / 4 + room_for_exponent, '\0');
  text.resize(static_cast<std::size_t>(mpfr_snprintf(text.data(), text.size(), "%Ra", x.get())));
  return text;
}

std::optional<reference::Real> read_in_type(const std::string& text, const NumberType& type) {
  constexpr reference::Bits guard_bits = 64;  // so that rounding twice is as good as once
  auto number = reference::Real::zero(type.precision + guard_bits);
  if (mpfr_set_str(number.get(), text.c_str(), 0, MPFR_RNDN) != 0) return std::nullopt;
  return type.nearest(number);
}

}  // namespace ellcheck
