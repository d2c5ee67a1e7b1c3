#include "checks/input/table/table_options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "checks/input/forms/cells.hpp"
#include "checks/input/table/heading.hpp"
#include "checks/support/ascii.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {

ColumnNames::ColumnNames(std::string_view text, std::span<const std::string> known) {
  if (text.empty()) return;
  for (const std::string& entry : cells::headings(text, ',')) {
    const auto equals = entry.find('=');
    const std::string name{ascii::trim(std::string_view{entry}.substr(0, equals))};
    if (name != skipped_heading && !names_one_of(name, known)) {
      const std::string hint = suggestion(name, known);
      throw InputError{fmt::format("--columns: '{}' names no argument or result{}",
                                   printable(name, 40),
                                   hint.empty() ? "; _ skips a column" : hint)};
    }
    if (equals == std::string::npos) {
      in_order_.push_back(name);
      continue;
    }
    const std::string theirs{ascii::trim(std::string_view{entry}.substr(equals + 1))};
    if (std::count(theirs_.begin(), theirs_.end(), theirs) > 0) {
      throw InputError{fmt::format("--columns names '{}' twice", printable(theirs, 40))};
    }
    ours_.push_back(name);
    theirs_.push_back(theirs);
  }
  if (in_order_.empty() == ours_.empty()) {
    throw InputError{
        "--columns either names all columns in order, as phi,m,F, or renames some, "
        "as m=x,K=expected"};
  }
}

std::vector<std::string> ColumnNames::names_for(std::vector<std::string> headings) const {
  if (!in_order_.empty()) return in_order_;
  for (std::string& heading : headings) {
    const auto found = std::find(theirs_.begin(), theirs_.end(), heading);
    if (found != theirs_.end()) heading = ours_[found - theirs_.begin()];
  }
  return headings;
}

std::vector<LineRange> read_line_ranges(std::string_view text) {
  const auto refusal = [text] {
    return InputError{
        fmt::format("--lines takes ranges such as 1,5-20,40-, not '{}'", printable(text, 40))};
  };
  const auto line_number = [&](std::string_view digits) {
    std::uint64_t number = 0;
    const char* end = digits.data() + digits.size();
    if (std::from_chars(digits.data(), end, number).ptr != end || number == 0) throw refusal();
    return number;
  };
  std::vector<LineRange> ranges;
  if (text.empty()) return ranges;
  std::vector<std::string> entries;
  cells::split(text, ',', entries);
  for (const std::string_view entry : entries) {
    const auto dash = entry.find('-');
    LineRange& range = ranges.emplace_back(LineRange{line_number(entry.substr(0, dash))});
    if (dash == entry.npos) {
      range.last = range.first;
    } else if (dash + 1 < entry.size()) {
      range.last = line_number(entry.substr(dash + 1));
    }
    if (range.last < range.first) throw refusal();
  }
  return ranges;
}

}  // namespace ellcheck
