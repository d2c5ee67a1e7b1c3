// Finds the tables in nested lists: a list of rows, a list of records, or an object of columns.

#include <fmt/format.h>

#include <algorithm>

#include "checks/input/forms/cells.hpp"
#include "checks/input/forms/form.hpp"
#include "checks/input/forms/nested_values.hpp"
#include "checks/input/forms/source_cells.hpp"
#include "checks/input/table/heading.hpp"
#include "checks/support/ascii.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

/// pandas numbers the members of a column: {"0": 0.5, "1": 0.7}.
bool is_unnamed(const NestedValue& value) {
  return std::all_of(value.key.begin(), value.key.end(), ascii::is_digit);
}

bool is_list_of(const NestedValue& value, bool lists) {
  return value.is_list() && !value.members.empty() &&
         std::all_of(value.members.begin(), value.members.end(), [lists](const auto& member) {
           return member.is_list() == lists && is_unnamed(member);
         });
}

bool has_number(const NestedValue& value) {
  return value.kind == Token::Kind::number ||
         std::any_of(value.members.begin(), value.members.end(), has_number);
}

/// The values in a record, however deep. Those of {"z": {"re": 1}} are named z_re, and those of a
/// named list by their position.
void flatten(NestedValue& value, const std::string& name, Record& names, Record& row) {
  if (!value.is_list()) {
    names.cells.push_back(name);
    row.cells.push_back(std::move(value.text));
  }
  for (std::size_t i = 0; i < value.members.size(); ++i) {
    const std::string& key = value.members[i].key;
    const std::string inner = name.empty()  ? key
                              : key.empty() ? fmt::format("{}[{}]", name, i)
                                            : fmt::format("{}_{}", name, key);
    flatten(value.members[i], inner, names, row);
  }
}

class NestedForm final : public Form {
 public:
  NestedForm(LineReader& lines, std::span<const std::string> names)
      : lines_{&lines}, names_{names}, values_{lines} {}

  bool read(Record& record) override {
    for (NestedValue value; ready_.empty();) {
      if (!values_.next(value)) {
        if (headings_.empty()) throw InputError{lines_->name() + " holds no table"};
        return false;
      }
      values_.was_all() ? add_document(value, {}) : add_row(value);
    }
    record = std::move(ready_.front());
    ready_.pop_front();
    return true;
  }

 private:
  void add_header(std::uint64_t line, std::vector<std::string> headings) {
    if (headings == headings_) return;
    headings_ = headings;
    for (const NestedValue& value : beside_) headings.push_back(value.key);
    ready_.push_back({true, line, std::move(headings), beside_.size()});
  }

  void add_row(NestedValue& value) {
    const auto is_string = [](const auto& member) {
      return member.kind == Token::Kind::quoted && member.key.empty();
    };
    Record names;
    Record row{false, value.line};
    flatten(value, "", names, row);
    if (row.cells.empty()) throw lines_->error(value.line, "a row is empty");
    if (value.is_list() && std::all_of(value.members.begin(), value.members.end(), is_string)) {
      return add_header(value.line, std::move(row.cells));
    }
    const bool named = !names.cells.back().empty();
    if (headings_.empty() || (named && names.cells != headings_ && !reorder(names, row))) {
      add_header(value.line, std::move(names.cells));
    }
    if (row.cells.size() != headings_.size()) {
      throw lines_->error(value.line, fmt::format("a row of {} values, where the others have {}",
                                                  row.cells.size(), headings_.size()));
    }
    add_cells(std::move(row));
  }

  void add_cells(Record row) {
    for (const NestedValue& value : beside_) {
      row.cells.push_back(value.is_list() ? value.members[rows_].text : value.text);
    }
    ++rows_;
    ready_.push_back(std::move(row));
  }

  /// False unless the record has the current headings, in some order.
  bool reorder(const Record& names, Record& row) const {
    if (names.cells.size() != headings_.size()) return false;
    std::vector<std::string> ordered;
    for (const std::string& heading : headings_) {
      const auto found = std::find(names.cells.begin(), names.cells.end(), heading);
      if (found == names.cells.end() ||
          std::count(headings_.begin(), headings_.end(), heading) > 1) {
        return false;
      }
      ordered.push_back(row.cells[found - names.cells.begin()]);
    }
    row.cells = std::move(ordered);
    return true;
  }

  [[nodiscard]] bool is_column(const NestedValue& value) const {
    const bool is_known = names_one_of(value.key, names_);
    const auto is_value = [](const NestedValue& cell) { return cells::may_be_value(cell.text); };
    return (is_list_of(value, false) &&
            (is_known || std::any_of(value.members.begin(), value.members.end(), is_value))) ||
           (value.is_list() && value.members.empty() && is_known);
  }

  [[nodiscard]] bool holds_table(const NestedValue& value) const {
    int columns = 0;
    for (const NestedValue& member : value.members) {
      if (is_column(member)) columns += names_one_of(member.key, names_) ? 2 : 1;
      if (holds_table(member)) return true;
    }
    return columns > 1 || (is_list_of(value, true) && has_number(value));
  }

  /// Each member is a table, a column, or a value that stands beside every row.
  void add_document(NestedValue& object, std::vector<NestedValue> beside) {
    auto& members = object.members;
    if (is_list_of(object, true)) return add_rows(object, beside);
    const auto has_part = [this](auto& member) { return is_column(member) || holds_table(member); };
    if (std::none_of(members.begin(), members.end(), has_part)) return add_row(object);
    std::vector<NestedValue> columns;
    std::vector<NestedValue*> tables;
    for (NestedValue& member : members) {
      if (member.key == "columns" && is_list_of(member, false) && !has_number(member)) {
        given_headings_ = std::move(member);  // where pandas puts them
      } else if (holds_table(member)) {
        tables.push_back(&member);
      } else if (is_column(member)) {
        columns.push_back(std::move(member));
      } else {
        Record names;
        Record values;
        flatten(member, member.key, names, values);
        for (std::size_t i = 0; i < names.cells.size() && beside.size() <= max_columns; ++i) {
          if (i > 0 && !has_number(member)) break;
          beside.push_back({Token::Kind::quoted, member.line, names.cells[i], values.cells[i]});
        }
      }
    }
    if (tables.size() == 1 && is_list_of(*tables.front(), true)) {
      for (NestedValue& column : std::exchange(columns, {})) {
        if (column.members.size() != tables.front()->members.size()) {
          columns.push_back(std::move(column));
          continue;
        }
        if (column.key == "index") column.key.clear();
        beside.push_back(std::move(column));
      }
    }
    for (NestedValue* table : tables) add_document(*table, beside);
    if (columns.empty()) return;
    begin_table(std::move(beside), columns.front().members.size());
    for (Record& record : records_of_columns(*lines_, object.line, columns)) {
      record.is_header ? add_header(object.line, std::move(record.cells))
                       : add_cells(std::move(record));
    }
  }

  void add_rows(NestedValue& rows, const std::vector<NestedValue>& beside) {
    begin_table(beside, rows.members.size());
    if (NestedValue headings = std::exchange(given_headings_, {}); !headings.members.empty()) {
      add_row(headings);
    }
    for (NestedValue& row : rows.members) add_row(row);
  }

  void begin_table(std::vector<NestedValue> beside, std::size_t rows) {
    beside_ = std::move(beside);
    std::erase_if(beside_,
                  [rows](auto& value) { return value.is_list() && value.members.size() != rows; });
    check_values_held(*lines_, lines_->count(), rows * beside_.size());
    headings_.clear();
    rows_ = 0;
  }

  LineReader* lines_;
  std::span<const std::string> names_;
  NestedValues values_;
  std::deque<Record> ready_;
  std::vector<std::string> headings_;
  NestedValue given_headings_;
  std::vector<NestedValue> beside_;  ///< Single values, and lists with one for each row.
  std::size_t rows_ = 0;
};

/// A title may start with a bracket too, and source code does, but those have bare words.
bool starts_as_nested(std::string_view start) {
  constexpr std::size_t bytes_looked_at = 400;
  if (start.starts_with("\ufeff")) start.remove_prefix(3);
  bool has_preamble = false;
  for (;; has_preamble = true) {
    start.remove_prefix(std::min(start.find_first_not_of(" \t\r\n"), start.size()));
    if (!cells::comment(start) && !start.starts_with("```")) break;
    start.remove_prefix(std::min(start.find_first_of("\r\n"), start.size()));
  }
  if (!start.starts_with('[') && !start.starts_with('{')) return false;
  start = start.substr(0, std::min(bytes_looked_at, start.find("```")));
  // Unless the lists have keys, a comment above them may be their header.
  const bool has_keys = start.find("\":") != start.npos;
  if (has_preamble && !has_keys) return false;
  // One row of source code, whose list began before.
  const auto first = ascii::trim(start.substr(0, start.find_first_of("\r\n/")));
  if (first.ends_with(',') && cells::bracket_depth(first) == 0 && first.find('"') == first.npos)
    return false;
  const auto tokens = source_cells(start);
  int depth = 0;
  for (std::size_t i = 0; i + 1 < tokens.size() && tokens[i].text != "\""; ++i) {
    const Token& token = tokens[i];
    if (token.kind == Token::Kind::open) ++depth;
    if (depth == 0) return token.kind == Token::Kind::separator || has_keys;
    if (is_bare_word(tokens, i)) return has_keys;
    if (token.kind == Token::Kind::close) --depth;
  }
  return true;
}

}  // namespace

std::unique_ptr<Form> open_nested(LineReader& lines, const FormHints& hints) {
  if (!starts_as_nested(lines.start())) return nullptr;
  return std::make_unique<NestedForm>(lines, hints.names);
}

}  // namespace ellcheck
