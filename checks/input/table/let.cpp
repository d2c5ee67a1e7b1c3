#include "checks/input/table/let.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "checks/formula/evaluation/constant.hpp"
#include "checks/formula/language/tree.hpp"
#include "checks/support/ascii.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

bool names_constant(const std::string& name) {
  try {
    static_cast<void>(audit::constant_value(name, 8));
    return true;
  } catch (const InputError&) {
    return false;
  }
}

std::string part_as_formula(const WrittenReal& part) {
  if (part.notation != WrittenReal::Notation::hexadecimal) return part.text;
  constexpr int most_figures = 13;  // those of a double
  const int place = std::max(std::ilogb(part.value), -1022) - 4 * most_figures;
  return part.value == 0 ? "0"
                         : fmt::format("{:.0f}*2^({})", std::ldexp(part.value, -place), place);
}

}  // namespace

Let::Let(std::string_view text) {
  const auto equals = text.find('=');
  heading_ = ascii::trim(text.substr(0, equals));
  if (equals == std::string_view::npos || heading_.empty()) {
    throw InputError{fmt::format("--let takes NAME = FORMULA, not '{}'", printable(text, 60))};
  }
  try {
    formula_ = audit::parse_expression(ascii::trim(text.substr(equals + 1))).tree.parts.at(0);
  } catch (const InputError& fault) {
    throw InputError{fmt::format("--let {}: {}", printable(heading_, 40), fault.what())};
  }
  for (std::string& name : audit::free_names(formula_)) {
    (names_constant(name) ? constants_ : variables_).push_back(std::move(name));
  }
}

bool Let::is_alias() const {
  return formula_.kind == audit::Syntax::Kind::name && !variables_.empty();
}

std::string Let::with(std::span<const std::string> values) const {
  audit::Syntax formula = formula_;
  for (std::size_t i = 0; i < values.size(); ++i) {
    formula = audit::substituted(std::move(formula), variables_[i],
                                 audit::number_node("(" + values[i] + ")"));
  }
  return audit::native_text(formula);
}

std::string as_formula(const WrittenNumber& number) {
  const std::string re = part_as_formula(number.re);
  return number.im ? fmt::format("{}+({})*i", re, part_as_formula(*number.im)) : re;
}

WrittenNumber value_of_formula(std::string_view formula, int digits) {
  const reference::Complex value = audit::constant_value(formula, 4 * digits + 128);
  const std::complex<double> nearest = value.to_double();
  std::string text = fmt::format("{:.16e}", nearest.real());
  if (!value.im.is_zero()) text += fmt::format("{:+.16e}i", nearest.imag());
  auto number = read_number(digits > digits_of_double ? to_text(value, digits) : text);
  if (!number) throw InputError{fmt::format("'{}' is out of range", printable(formula, 60))};
  return std::move(*number);
}

}  // namespace ellcheck
