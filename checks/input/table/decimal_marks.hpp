#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "checks/catalogue/number.hpp"

namespace ellcheck {

/// Watches which decimal marks a table uses, so that "1,234" is never guessed at.
class DecimalMarks {
 public:
  struct Doubt {
    std::uint64_t line = 0;
    std::size_t column = 0;
    std::string cause;
  };

  /// Semicolons between cells are a sign that commas are decimal.
  DecimalMarks(std::size_t columns, bool semicolons) : columns_(columns), semicolons_{semicolons} {}

  /// `text` is a number with this mark. A column must keep to one.
  [[nodiscard]] std::optional<Doubt> note(std::uint64_t line, std::size_t column,
                                          std::string_view text, DecimalMark mark);

  /// A mark that, from all seen so far, may just as well separate thousands.
  [[nodiscard]] std::optional<Doubt> doubt() const;

 private:
  struct Use {
    std::optional<DecimalMark> mark;
    std::uint64_t first_line = 0;
    std::string first_text;
    bool surely_decimal = false;
  };

  std::vector<Use> columns_;
  bool semicolons_;
};

}  // namespace ellcheck
