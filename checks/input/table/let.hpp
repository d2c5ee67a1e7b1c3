#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "checks/catalogue/number.hpp"
#include "checks/formula/language/syntax.hpp"

namespace ellcheck {

/// One --let: a column that a formula makes of others. Members throw InputError.
class Let {
 public:
  /// "phi = pi*a"
  explicit Let(std::string_view text);

  [[nodiscard]] const std::string& heading() const { return heading_; }
  /// The names in the formula, but for constants such as pi.
  [[nodiscard]] const std::vector<std::string>& variables() const { return variables_; }
  /// The constants that it names.
  [[nodiscard]] const std::vector<std::string>& constants() const { return constants_; }
  /// Whether it only gives a column another name.
  [[nodiscard]] bool is_alias() const;

  /// The formula with one value, itself a formula, in place of each variable. It is still exact.
  [[nodiscard]] std::string with(std::span<const std::string> values) const;

 private:
  std::string heading_;
  audit::Syntax formula_;
  std::vector<std::string> variables_;
  std::vector<std::string> constants_;
};

/// The number as the formula language reads it.
[[nodiscard]] std::string as_formula(const WrittenNumber& number);

/// The value of a formula: to so many digits, or the nearest double if they are no more than
/// its 17.
[[nodiscard]] WrittenNumber value_of_formula(std::string_view formula, int digits);

}  // namespace ellcheck
