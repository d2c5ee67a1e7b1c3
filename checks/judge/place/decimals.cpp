#include "checks/judge/place/decimals.hpp"

#include <fmt/format.h>

#include <cmath>

#include "checks/catalogue/number.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {

double to_digits(double x, int digits) {
  if (x == 0 || !std::isfinite(x)) return x;
  return std::strtod(fmt::format("{:.{}e}", x, digits - 1).c_str(), nullptr);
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

}  // namespace ellcheck
