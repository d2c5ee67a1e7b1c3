#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {

/// The words of one line of a baseline.
class BaselineLine {
 public:
  BaselineLine(std::string_view text, std::string place) : rest_{text}, place_{std::move(place)} {}

  [[noreturn]] void reject(const std::string& cause) const {
    throw InputError{place_ + ": " + cause};
  }

  std::string_view rest() {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(blanks), rest_.size()));
    return rest_.substr(0, rest_.find_last_not_of(blanks) + 1);
  }

  std::string_view word() {
    const std::string_view line = rest();
    const std::string_view first = line.substr(0, line.find_first_of(blanks));
    rest_.remove_prefix(first.size());
    return first;
  }

  /// The items of the next word, if that is `label` and a list with commas.
  std::vector<std::string_view> optional_list(std::string_view label) {
    std::vector<std::string_view> items;
    if (!rest().starts_with(label)) return items;
    for (std::string_view text = word().substr(label.size()); !text.empty();) {
      items.push_back(text.substr(0, text.find(',')));
      text.remove_prefix(std::min(items.back().size() + 1, text.size()));
    }
    return items;
  }

  /// The next word, which is `label` and a count or an error.
  template <class Number>
  Number number(std::string_view label) {
    std::string_view text = word();
    if (!text.starts_with(label)) {
      reject(fmt::format("expected '{}', found '{}'", label, printable(text)));
    }
    text.remove_prefix(label.size());
    Number value{};
    if (!parse(text, value) || !std::isfinite(value) || std::signbit(value)) {
      reject(
          fmt::format("'{}{}' needs a finite number that is not negative", label, printable(text)));
    }
    return value;
  }

  /// The same for a count that is left out where it is 0.
  std::uint64_t optional_count(std::string_view label) {
    return rest().starts_with(label) ? number<std::uint64_t>(label) : 0;
  }

  template <class Number>
  [[nodiscard]] static bool parse(std::string_view text, Number& value) {
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc{} && end == text.data() + text.size();
  }

 private:
  static constexpr std::string_view blanks = " \t\r";

  std::string_view rest_;
  std::string place_;
};

}  // namespace ellcheck
