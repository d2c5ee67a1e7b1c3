#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "checks/catalogue/number.hpp"

namespace ellcheck {

/// The NAME=VALUE arguments of a command. Every member throws InputError, with one clear line, if
/// what it is asked for is missing or malformed.
class Assignments {
 public:
  struct Entry {
    std::string name;
    std::string text;
  };

  /// Refuses a word without "=", an empty name or value, and a name that is given twice.
  explicit Assignments(std::span<const std::string> words);

  /// Refuses any other name, with a suggestion. `subject` is what takes them: "lattice".
  void allow_only(std::span<const std::string> names, std::string_view subject) const;

  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
  [[nodiscard]] bool has(std::string_view name) const;
  [[nodiscard]] const std::string& text(std::string_view name) const;
  [[nodiscard]] WrittenNumber number(std::string_view name) const;
  /// The nearest double, which must be real and finite.
  [[nodiscard]] double real(std::string_view name) const;

 private:
  std::vector<Entry> entries_;
};

/// The finite double nearest to `text`. Throws an InputError that starts with `name`.
[[nodiscard]] double finite_real(std::string_view name, std::string_view text);

}  // namespace ellcheck
