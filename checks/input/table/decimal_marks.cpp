#include "checks/input/table/decimal_marks.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "checks/support/ascii.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

/// "1,234" or "-12.345"
bool may_group_thousands(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_of("0123456789,."), text.size()));
  const auto mark = text.find_first_of(",.");
  return mark >= 1 && mark <= 3 && text.front() != '0' && text.size() == mark + 4 &&
         std::count_if(text.begin(), text.end(), ascii::is_digit) == std::ssize(text) - 1;
}

const char* mark_name(DecimalMark mark) { return mark == DecimalMark::point ? "point" : "comma"; }

}  // namespace

std::optional<DecimalMarks::Doubt> DecimalMarks::note(std::uint64_t line, std::size_t column,
                                                      std::string_view text, DecimalMark mark) {
  Use& use = columns_[column];
  if (!use.mark) use = {mark, line, printable(text, 40)};
  use.surely_decimal = use.surely_decimal || !may_group_thousands(text);
  if (use.mark == mark) return std::nullopt;
  return Doubt{line, column,
               fmt::format("'{}' has a {} but '{}' in line {} has a {}; use one decimal mark, and "
                           "none between thousands",
                           printable(text, 40), mark_name(mark), use.first_text, use.first_line,
                           mark_name(*use.mark))};
}

std::optional<DecimalMarks::Doubt> DecimalMarks::doubt() const {
  const auto any = [this](DecimalMark mark, bool surely) {
    return std::any_of(columns_.begin(), columns_.end(), [&](const Use& use) {
      return use.mark == mark && (use.surely_decimal || !surely);
    });
  };
  const bool mixed = any(DecimalMark::point, false) && any(DecimalMark::comma, false);
  const bool commas_clear = semicolons_ || any(DecimalMark::comma, true);
  for (std::size_t column = 0; column < columns_.size(); ++column) {
    const Use& use = columns_[column];
    if (!use.mark || use.surely_decimal) continue;
    if (!mixed && (use.mark == DecimalMark::point || commas_clear)) continue;
    return Doubt{use.first_line, column,
                 fmt::format("the {} in '{}' may mark decimals or thousands; use decimal points "
                             "throughout, and no mark between thousands",
                             mark_name(*use.mark), use.first_text)};
  }
  return std::nullopt;
}

}  // namespace ellcheck
