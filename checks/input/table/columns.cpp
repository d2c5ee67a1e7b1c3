#include "checks/input/table/columns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cfloat>

#include "checks/support/ascii.hpp"

namespace ellcheck {
namespace {

/// Half a unit of one digit less covers the rounding of a cell, however it is scaled. The value
/// stays, since rounding it again would add an error.
void claim_only(int digits_behind, WrittenReal& number) {
  const bool is_short = digits_behind <= 2;
  number.origin =
      is_short ? WrittenReal::Origin::from_short_cells : WrittenReal::Origin::from_long_cells;
  const int digits = is_short                           ? DBL_DIG
                     : digits_behind > digits_of_double ? digits_behind - 1
                                                        : std::min(digits_behind - 1, DBL_DIG);
  if (number.digits <= digits) return;
  number.last_place += number.digits - digits;
  number.digits = digits;
}

WrittenNumber read_parts(TableReader& reader, const Column& column, bool may_be_missing) {
  const auto cell = [&](std::size_t index) {
    if (may_be_missing && is_no_value(reader.cell(index))) return read_number("nan").value();
    WrittenNumber number = reader.number(index);
    if (const auto digits = reader.digits_behind(index); digits && may_be_missing) {
      claim_only(*digits, number.re);
      if (number.im) claim_only(*digits, *number.im);
    }
    return number;
  };
  if (!column.imaginary) return cell(column.index);
  const auto part = [&](std::size_t index) {
    auto number = cell(index);
    if (number.im) throw reader.error(index, "one part of a complex number must be real");
    return std::move(number.re);
  };
  return {part(column.index), part(*column.imaginary)};
}

}  // namespace

WrittenNumber read_column(TableReader& reader, const Column& column) {
  return read_parts(reader, column, false);
}

WrittenNumber read_result(TableReader& reader, const Column& column) {
  return read_parts(reader, column, true);
}

ColumnPicker::ColumnPicker(const TableReader& reader)
    : reader_{&reader}, taken_(reader.headings().size()) {
  for (const auto& text : reader.headings()) {
    headings_.push_back(read_heading(text));
    headings_.back().stated = reader.is_stated(headings_.size() - 1);
  }
}

bool ColumnPicker::has(std::string_view name, const Test& test) const {
  return !matches(name, test).empty();
}

bool ColumnPicker::has_exactly(std::string_view name) const {
  return has(name, [name](const Heading& heading) { return heading.name == name; });
}

std::vector<std::size_t> ColumnPicker::matches(std::string_view name, const Test& test) const {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < headings_.size(); ++i) {
    const Heading& heading = headings_[i];
    if (taken_[i] || !ascii::same_letters(heading.name, name)) continue;
    if (!heading.unit_text.empty() && heading.arguments.empty()) continue;    // phi/pi is no phi
    if (name == "k" && heading.name == "K" && !heading.is_plain()) continue;  // K(m) is no modulus
    if (!test || test(heading)) found.push_back(i);
  }
  return found;
}

std::optional<Column> ColumnPicker::take(std::string_view name) {
  auto found = matches(name, {});
  const auto prefer = [&](const Test& test) {
    const auto lacks = [&](std::size_t i) { return !test(headings_[i]); };
    if (!std::all_of(found.begin(), found.end(), lacks)) std::erase_if(found, lacks);
  };
  const bool is_k = ascii::same_letters(name, "k");
  if (is_k) prefer([name](const Heading& heading) { return heading.name == name; });
  prefer([](const Heading& heading) { return heading.is_plain(); });
  prefer([](const Heading& heading) { return heading.unit == AngleUnit::unstated; });
  const auto columns = take_in_pairs(std::move(found));
  if (columns.empty()) return std::nullopt;
  if (columns.size() == 1) return columns.front();
  throw error(fmt::format("columns {} and {} are both {}{}", columns[0].index + 1,
                          columns[1].index + 1, name,
                          is_k ? "; write k for the modulus and K for the integral" : ""));
}

std::vector<Column> ColumnPicker::take_all(std::string_view name, const Test& test) {
  return take_in_pairs(matches(name, test));
}

std::vector<Column> ColumnPicker::take_in_pairs(std::vector<std::size_t> found) {
  const auto lacking = [this](std::size_t i, std::string_view part) {
    return error(
        fmt::format("there is a column {} but no {}_{}", label(i), headings_[i].name, part));
  };
  // Columns marked as real parts come first to their imaginary parts.
  std::stable_partition(found.begin(), found.end(),
                        [this](std::size_t i) { return headings_[i].part == Part::real; });
  std::vector<Column> columns;
  for (const std::size_t i : found) {
    if (headings_[i].part == Part::imaginary) continue;
    const auto other = std::find_if(found.begin(), found.end(), [&](std::size_t j) {
      return !taken_[j] && headings_[j].part == Part::imaginary &&
             headings_[j].qualifier == headings_[i].qualifier;
    });
    if (other == found.end() && headings_[i].part == Part::real) throw lacking(i, "im");
    Column& column = columns.emplace_back(Column{i});
    taken_[i] = true;
    if (other == found.end()) continue;
    column.imaginary = *other;
    taken_[*other] = true;
  }
  for (const std::size_t i : found) {
    if (!taken_[i]) throw lacking(i, "re");
  }
  return columns;
}

std::set<std::size_t> ColumnPicker::taken() const {
  std::set<std::size_t> columns;
  for (std::size_t i = 0; i < headings_.size(); ++i) {
    if (taken_[i]) columns.insert(i);
  }
  return columns;
}

std::vector<std::size_t> ColumnPicker::left_over() const {
  std::vector<std::size_t> columns;
  for (std::size_t i = 0; i < headings_.size(); ++i) {
    if (!taken_[i]) columns.push_back(i);
  }
  return columns;
}

}  // namespace ellcheck
