#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "checks/input/table/input_value.hpp"

/// Values as people type them: pi/2, 1/3, sqrt(2), 30deg, and ranges of those.
namespace ellcheck {

/// A FormulaReader, for the language of the audit.
[[nodiscard]] std::optional<WrittenInput> read_formula(std::string_view text);

/// For the commands that take doubles: the words, with each formula in a NAME=VALUE replaced by its
/// nearest double, also within a list or a range. Throws InputError for a faulty one.
[[nodiscard]] std::vector<std::string> with_nearest_doubles(std::span<const std::string> words);

/// start:stop:count, with both ends included.
class TypedRange {
 public:
  /// Nothing if the text has no colon. Throws an InputError that starts with `name`.
  [[nodiscard]] static std::optional<TypedRange> read(std::string_view name, std::string_view text);

  [[nodiscard]] std::size_t count() const { return count_; }
  /// Between plain numbers, the nearest double as one would type it: 0:1:11 has 0.3.
  [[nodiscard]] WrittenInput at(std::size_t index) const;

 private:
  WrittenInput start_;
  WrittenInput stop_;
  std::size_t count_ = 1;
};

}  // namespace ellcheck
