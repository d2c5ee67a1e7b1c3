#include "checks/input/table/table_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "checks/input/table/heading.hpp"
#include "checks/input/table/repeats.hpp"
#include "checks/support/ascii.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {

TableReader::TableReader(TableSource& source, std::span<const std::string> names,
                         const std::optional<TableOptions>& options, Tables tables)
    : given_{options ? options->columns : "", names},
      names_{names.begin(), names.end()},
      tables_{tables},
      skips_others_{options && options->skip_other_columns},
      lines_{source, read_line_ranges(options ? options->lines : "")} {
  for (const std::string& heading : given_.renamed()) names_.push_back(read_heading(heading).name);
  for (const std::string& text : options ? options->lets : std::vector<std::string>{}) {
    for (const std::string& name : lets_.emplace_back(text).variables()) names_.push_back(name);
  }
  const auto& in_order = given_.in_order();
  const auto skipped = std::count(in_order.begin(), in_order.end(), skipped_heading);
  hints_ = {names_,
            in_order.size(),
            static_cast<std::size_t>(skipped),
            options.has_value(),
            tables == Tables::several,
            &given_};
  form_ = open_form(lines_, hints_);
  if (!form_->read(record_)) throw InputError{lines_.name() + " holds no table"};
  begin_table();
  for (const std::string& heading : given_.renamed()) {
    if (std::count(header_.cells.begin(), header_.cells.end(), heading) > 0) continue;
    throw header_error(fmt::format("--columns renames '{}', but the headings are '{}'",
                                   printable(heading, 40), printable(join(header_.cells, ","))));
  }
}

void TableReader::begin_table() {
  header_ = std::exchange(record_, {});
  const std::size_t width = header_.cells.size();
  if (width > max_columns) {
    throw header_error(fmt::format("more than the limit of {} columns", max_columns));
  }
  const auto stated = header_.cells.end() - static_cast<std::ptrdiff_t>(header_.stated);
  ours_ = given_.names_for({header_.cells.begin(), stated});
  if (ours_.size() + header_.stated != width) {
    throw header_error(fmt::format("--columns names {} columns, but there are {}", ours_.size(),
                                   width - header_.stated));
  }
  for (auto name = stated; name != header_.cells.end(); ++name) {
    ours_.push_back(given_.in_order().empty() ? given_.names_for({*name}).front() : *name);
  }
  places_ = repeats_in(ours_);
  repeat_ = 0;
  headings_.clear();
  for (const std::size_t place : places_[0]) headings_.push_back(ours_[place]);
  defined_.clear();
  for (const Let& let : lets_) begin_let(let);
  rows_ = 0;
  ++tables_begun_;
  contents_.assign(width, {});
  marks_ = {headings_.size(), form_->has_semicolons()};
}

std::string TableReader::label_at(std::size_t place) const {
  const std::string& written = header_.cells[place];
  const std::string& ours = ours_[place];
  if (!written.empty()) return printable(written, 40);
  return ours.empty() || ours == skipped_heading ? fmt::format("number {}", place + 1) : ours;
}

std::string TableReader::label(std::size_t column) const {
  return is_defined(column) ? printable(lets_[column - places_[0].size()].heading(), 40)
                            : label_at(places_[0][column]);
}

/// A line may end before its last repeats.
bool TableReader::next_repeat() {
  while (++repeat_ < places_.size()) {
    for (std::size_t column = 0; column < places_[0].size(); ++column) {
      if (places_[repeat_][column] != places_[0][column] && !cell(column).empty()) return true;
    }
  }
  repeat_ = 0;
  return false;
}

bool TableReader::next() {
  if (record_.is_header) return false;
  if (rows_ > 0 && next_repeat()) {
    define_cells();
    return true;
  }
  while (form_->read(record_)) {
    if (!record_.is_header) {
      ++rows_;
      for (std::size_t i = 0; i < contents_.size(); ++i) {
        contents_[i].add(record_.cells[i], rows_ + lines_.account().unread());
      }
      define_cells();
      return true;
    }
    if (record_.cells != header_.cells) break;
    record_.is_header = false;
  }
  repeat_ = places_.size() - 1;
  if (rows_ == 0) throw NoRows{header_error("the table has a header but no rows")};
  require_clear_decimal_mark();
  if (record_.is_header && (tables_ == Tables::one || hints_.width > 0)) {
    throw lines_.error(
        record_.line,
        fmt::format(
            "another table begins here, with the headings '{}'{}",
            printable(join(record_.cells, ","), 60),
            hints_.has_options ? lines_.account().advice({{record_.line, UINT64_MAX}}) : ""));
  }
  return false;
}

bool TableReader::next_table() {
  if (!record_.is_header) return false;
  begin_table();
  return true;
}

WrittenNumber TableReader::number(std::size_t column) {
  const std::string& text = cell(column);
  auto mark = DecimalMark::point;
  auto number = read_number(text, mark);
  if (!number && is_defined(column) && !lets_[column - places_[0].size()].is_alias()) {
    try {
      return value_of_formula(text, defined_[column - places_[0].size()].digits);
    } catch (const InputError& fault) {
      throw error(column, fault.what());
    }
  }
  if (!number) number = read_number(text, mark = DecimalMark::comma);
  // A bare "i" is likelier a stray label than a number.
  const bool bare_unit = text.size() <= 2 && number && number->im && !ascii::is_digit(text[0]);
  if (bare_unit) throw error(column, fmt::format("'{}' is not a number", printable(text)));
  if (!number) throw error(column, why_not_a_number(text));
  if (mark == DecimalMark::comma || (number->re.is_decimal() && text.find('.') != text.npos)) {
    if (const auto doubt = marks_.note(line(), column, text, mark))
      throw error(column, doubt->cause);
  }
  return std::move(*number);
}

void TableReader::require_clear_decimal_mark() const {
  if (const auto doubt = marks_.doubt()) throw error_at(doubt->line, doubt->column, doubt->cause);
}

InputError TableReader::error_at(std::uint64_t line, std::size_t column,
                                 std::string_view cause) const {
  return lines_.error(line, label(column), cause);
}

InputError TableReader::error(std::size_t column, std::string_view cause) const {
  return error_at(line(), column, cause);
}

InputError TableReader::header_error(std::string_view cause) const {
  return lines_.error(header_.line, cause);
}

}  // namespace ellcheck
