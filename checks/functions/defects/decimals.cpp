#include "checks/functions/defects/decimals.hpp"

#include <fmt/format.h>

#include <cmath>

#include "checks/catalogue/number.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::defects {
namespace {

/// significand * 10^exponent
struct Decimal {
  long long significand = 0;
  int exponent = 0;

  [[nodiscard]] double value() const {
    const auto number = read_real(fmt::format("{}e{}", significand, exponent));
    return number ? number->value : INFINITY;
  }
};

Decimal decimal_of(double size, int digits) {
  std::string text = fmt::format("{:.{}e}", size, digits - 1);
  std::erase(text, '.');
  const std::size_t mark = text.find('e');
  return {std::stoll(text.substr(0, mark)), std::stoi(text.substr(mark + 1)) - (digits - 1)};
}

}  // namespace

double to_digits(double x, int digits) {
  if (x == 0 || !std::isfinite(x)) return x;
  return std::copysign(decimal_of(std::fabs(x), digits).value(), x);
}

double next_with_digits(double x, int digits, int direction) {
  if (x < 0) return -next_with_digits(-x, digits, -direction);
  Decimal next = decimal_of(x, digits == 0 ? 1 : digits);
  if (digits == 0) next.significand = 1;
  // Among the subnormals, several decimals give one double.
  for (int tries = 0; tries < 1000 && (next.value() - x) * direction <= 0; ++tries) {
    const bool starts_a_decade =
        std::to_string(next.significand - 1).size() < std::to_string(next.significand).size() ||
        next.significand == 1;
    if (digits == 0) {
      next.exponent += direction;
    } else if (direction < 0 && starts_a_decade) {
      next = {10 * next.significand - 1, next.exponent - 1};
    } else {
      next.significand += direction;
    }
  }
  return next.value();
}

std::string short_text(double x) {
  const double size = std::fabs(x);
  if (x == 0 || !std::isfinite(x) || (size >= 1e-3 && size < 1e4)) return format_exactly(x + 0.0);
  int digits = 1;
  while (digits < 17 && to_digits(x, digits) != x) ++digits;
  const std::string text = fmt::format("{:.{}e}", x, digits - 1);
  const std::size_t mark = text.find('e');
  return fmt::format("{}e{}", text.substr(0, mark), std::stoi(text.substr(mark + 1)));
}

}  // namespace ellcheck::defects
