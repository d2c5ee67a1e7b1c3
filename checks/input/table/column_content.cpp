#include "checks/input/table/column_content.hpp"

#include <algorithm>
#include <cmath>

#include "checks/catalogue/number.hpp"
#include "checks/input/forms/cells.hpp"
#include "checks/support/ascii.hpp"

namespace ellcheck {
namespace {

/// As "9.9 units", "tensor(9.9)" and "[3]" do, but not the labels "case 3" and "run_2".
bool holds_number(const std::string& cell) {
  const auto in_number = [](char before, char c) {
    return ascii::is_digit(c) && std::string_view{".([{=$"}.find(before) != std::string_view::npos;
  };
  return cells::starts_like_number(cell) ||
         std::adjacent_find(cell.begin(), cell.end(), in_number) != cell.end();
}

}  // namespace

void ColumnContent::add(const std::string& cell, std::uint64_t most) {
  if (!first_) first_ = cell;
  varies_ = varies_ || cell != *first_;
  if (counts_) {
    auto number = read_real(cell);
    if (!number) number = read_real(cell, DecimalMark::comma);
    const double value = number ? number->value : NAN;
    // Counted from 0, the numbers stay one behind.
    if (count_ < 0) from_zero_ = value == 0;
    counts_ = value > count_ && value + (from_zero_ ? 1 : 0) <= static_cast<double>(most) &&
              value == std::floor(value);
    count_ = value;
  }
  if (has_number_ || cell.empty()) return;
  has_text_ = true;
  has_number_ = holds_number(cell);
  // A spreadsheet writes #NUM! for a value that it could not compute.
  const auto is_letter = [](char c) { return ascii::is_letter(c) || (c & 0x80) != 0; };
  has_word_ = has_word_ || (!is_no_value(cell) && !cell.starts_with('#') &&
                            std::any_of(cell.begin(), cell.end(), is_letter));
}

}  // namespace ellcheck
