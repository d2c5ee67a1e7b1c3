#include "checks/judge/described_point.hpp"

#include <fmt/format.h>

#include <charconv>

#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {

Point parse_point(const Function& function, std::string_view text) {
  std::string_view rest = text;
  const auto damage = [&] {
    return InputError{fmt::format("'{}' is no input of {}", printable(text), function.id)};
  };
  const auto take = [&](std::string_view word) {
    if (!rest.starts_with(word)) return false;
    rest.remove_prefix(word.size());
    return true;
  };
  const auto take_number = [&] {
    double number = 0;
    const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), number);
    if (error != std::errc{}) throw damage();
    rest.remove_prefix(static_cast<std::size_t>(end - rest.data()));
    return number;
  };
  Point point;
  for (std::size_t i = 0; i < function.arguments.size(); ++i) {
    const std::string_view name = rest.substr(0, rest.find('='));
    for (const ParameterForm form : parameter_forms) {
      if (function.arguments[i] == "m" && name == name_of(form)) point.form = form;
    }
    if (!take(function.argument_name(i, point.form)) || !take("=")) throw damage();
    point.arguments.at(i) = take_number();
    if (take("+") || rest.starts_with('-')) {
      point.set(i, {point.arguments[i], take_number()});
      if (!take("i")) throw damage();
    }
    take(" ");
  }
  if (!rest.empty()) throw damage();
  return point;
}

}  // namespace ellcheck
