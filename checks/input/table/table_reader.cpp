#include "checks/input/table/table_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "checks/input/table/heading.hpp"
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
  const auto& in_order = given_.in_order();
  const auto skipped = std::count(in_order.begin(), in_order.end(), skipped_heading);
  hints_ = {names_, in_order.size(), static_cast<std::size_t>(skipped), options.has_value()};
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
  headings_ = given_.in_order();
  if (headings_.empty()) {
    for (const std::string& heading : header_.cells) headings_.push_back(given_.ours_for(heading));
  } else if (headings_.size() != width) {
    throw header_error(
        fmt::format("--columns names {} columns, but there are {}", headings_.size(), width));
  }
  rows_ = 0;
  ++tables_begun_;
  contents_.assign(width, {});
  marks_ = {width, form_->has_semicolons()};
}

std::string TableReader::label(std::size_t column) const {
  const std::string& written = header_.cells[column];
  const std::string& ours = headings_[column];
  if (!written.empty()) return printable(written, 40);
  return ours.empty() || ours == skipped_heading ? fmt::format("number {}", column + 1) : ours;
}

bool TableReader::next() {
  if (record_.is_header) return false;
  while (form_->read(record_)) {
    if (!record_.is_header) {
      ++rows_;
      lines_.note_row();
      for (std::size_t i = 0; i < contents_.size(); ++i) {
        contents_[i].add(record_.cells[i], rows_ + lines_.account().unread());
      }
      return true;
    }
    if (record_.cells != header_.cells) break;
    record_.is_header = false;
  }
  if (rows_ == 0 && record_.is_header) {
    throw header_error(fmt::format(
        "this header is followed by another in line {}, with no row between", record_.line));
  }
  if (rows_ == 0) throw NoRows{header_error("the table has a header but no rows")};
  require_clear_decimal_mark();
  if (record_.is_header && (tables_ == Tables::one || hints_.width > 0)) {
    throw lines_.error(record_.line,
                       fmt::format("another table begins here, with the headings '{}'{}",
                                   printable(join(record_.cells, ","), 60),
                                   advice_on_lines(hints_, 1, record_.line - 1)));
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
  if (!number) number = read_number(text, mark = DecimalMark::comma);
  // A bare "i" is likelier a stray label than a number.
  const bool bare_unit = text.size() <= 2 && number && number->im && !ascii::is_digit(text[0]);
  if (bare_unit) throw error(column, fmt::format("'{}' is not a number", printable(text)));
  if (!number) {
    const bool can_skip = hints_.has_options && lines_.reads_all() && line() > header_.line;
    throw error(column, why_not_a_number(text) +
                            (can_skip ? fmt::format("; --lines 1-{},{}- would leave it out",
                                                    line() - 1, line() + 1)
                                      : ""));
  }
  if (mark == DecimalMark::comma || (number->re.is_decimal() && text.find('.') != text.npos)) {
    if (const auto doubt = marks_.note(line(), column, text, mark))
      throw error(column, doubt->cause);
  }
  return std::move(*number);
}

void TableReader::require_clear_decimal_mark() const {
  if (const auto doubt = marks_.doubt()) throw error_at(doubt->line, doubt->column, doubt->cause);
}

const char* TableReader::why_set_aside(std::size_t column) const {
  const ColumnContent& content = contents_[column];
  const bool unheaded = header_.cells[column].empty();
  if (headings_[column] == skipped_heading) return "skipped by --columns";
  if (content.is_words()) return "a column of words";
  if (content.is_empty() && unheaded) return "empty";
  // A few results may count up by chance. Row numbers come first, and pandas gives them no heading.
  const bool is_index = column == 0 && unheaded && !header_.cells.back().empty();
  const std::uint64_t fewest_rows = is_index ? 1 : column == 0 ? 3 : 5;
  if (content.counts_rows() && rows_ >= fewest_rows &&
      (column == 0 || !names_one_of(headings_[column], names_))) {
    return "row numbers";
  }
  return skips_others_ ? "skipped by --skip-other-columns" : nullptr;
}

void TableReader::account_for_columns(Account& account, const std::set<std::size_t>& used) const {
  for (std::size_t column = 0; column < headings_.size(); ++column) {
    const std::string& written = header_.cells[column];
    std::string name = "column " + label(column);
    for (std::size_t other = 0; other < headings_.size(); ++other) {
      if (other == column || label(other) != label(column)) continue;
      name += fmt::format(" (number {})", column + 1);
      break;
    }
    if (tables_begun_ > 1) name += fmt::format(" under line {}", header_.line);
    const bool can_rename = !written.empty() && given_.in_order().empty();
    account.enter(Item::column, name,
                  fmt::format("nothing uses it; name it with --columns{}, or set it aside with "
                              "--skip-other-columns",
                              can_rename ? " " + shell_quote("NAME=" + printable(written)) : ""));
    if (used.contains(column)) {
      account.mark_judged(Item::column, name);
    } else if (const char* reason = why_set_aside(column)) {
      account.set_aside(Item::column, name, reason);
    }
  }
}

void TableReader::account_for_lines(Account& account) const {
  lines_.account().enter(account, std::max(lines_.count(), line()));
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
