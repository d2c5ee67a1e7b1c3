#include "checks/input/table/assignments.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "checks/support/ascii.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

WrittenNumber named_number(std::string_view name, std::string_view text) {
  auto number = read_number(text);
  if (!number) throw InputError{fmt::format("{}: {}", printable(name), why_not_a_number(text))};
  return std::move(*number);
}

}  // namespace

Assignments::Assignments(std::span<const std::string> words) {
  for (const std::string_view word : words) {
    const auto equals = word.find('=');
    const auto name = ascii::trim(word.substr(0, equals));
    if (equals == std::string_view::npos || name.empty()) {
      throw InputError{fmt::format("'{}' is not of the form NAME=VALUE", printable(word))};
    }
    const auto value = ascii::trim(word.substr(equals + 1));
    if (value.empty()) throw InputError{fmt::format("{}= has no value", printable(name))};
    if (has(name)) throw InputError{fmt::format("{} is given twice", printable(name))};
    entries_.push_back({std::string{name}, std::string{value}});
  }
}

void Assignments::allow_only(std::span<const std::string> names, std::string_view subject) const {
  for (const auto& entry : entries_) {
    if (std::find(names.begin(), names.end(), entry.name) != names.end()) continue;
    throw InputError{fmt::format("{} takes no '{}' (it takes {}){}", subject, printable(entry.name),
                                 join(names, ", "), suggestion(entry.name, names))};
  }
}

bool Assignments::has(std::string_view name) const {
  return std::any_of(entries_.begin(), entries_.end(),
                     [name](const Entry& entry) { return entry.name == name; });
}

const std::string& Assignments::text(std::string_view name) const {
  for (const auto& entry : entries_) {
    if (entry.name == name) return entry.text;
  }
  throw InputError{fmt::format("{0} is missing; give {0}=VALUE", name)};
}

WrittenNumber Assignments::number(std::string_view name) const {
  return named_number(name, text(name));
}

double Assignments::real(std::string_view name) const { return finite_real(name, text(name)); }

double finite_real(std::string_view name, std::string_view text) {
  const auto number = named_number(name, text);
  const auto refuse = [&](std::string_view cause) {
    return InputError{fmt::format("{}: '{}' {}", printable(name), printable(text, 60), cause)};
  };
  if (number.im && (number.im->value != 0 || number.im->out_of_range)) throw refuse("is not real");
  if (number.re.out_of_range) throw refuse("is beyond the range of doubles");
  if (!std::isfinite(number.re.value)) throw refuse("is not finite");
  return number.re.value;
}

}  // namespace ellcheck
