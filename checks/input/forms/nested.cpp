// Finds the tables in nested lists: a list of rows, a list of records, or an object of columns.

#include <fmt/format.h>

#include <algorithm>

#include "checks/input/forms/cells.hpp"
#include "checks/input/forms/form.hpp"
#include "checks/input/forms/nested_values.hpp"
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
      values_.was_all() ? add_document(value) : add_row(value);
    }
    record = std::move(ready_.front());
    ready_.pop_front();
    return true;
  }

 private:
  void add_header(std::uint64_t line, std::vector<std::string> headings) {
    if (headings == headings_) return;
    headings_ = headings;
    ready_.push_back({true, line, std::move(headings)});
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

  void add_document(NestedValue& object) {
    auto& members = object.members;
    const auto is_known = [this](const NestedValue& value) {
      return names_one_of(value.key, names_);
    };
    if (!has_list(object)) {
      const bool is_record =
          object.key.empty() || std::count_if(members.begin(), members.end(), is_known) > 1;
      return is_record ? add_row(object) : pass_over(object);
    }
    // Beside a list of rows, other lists are likelier an index or settings.
    const bool has_rows =
        std::any_of(members.begin(), members.end(), [](auto& m) { return is_list_of(m, true); });
    const auto is_column = [&](const NestedValue& value) {
      return value.is_list() && !has_list(value) &&
             std::all_of(value.members.begin(), value.members.end(), is_unnamed) &&
             (is_known(value) || (!has_rows && has_number(value)));
    };
    const bool has_columns = std::any_of(members.begin(), members.end(), is_column);
    std::vector<const NestedValue*> columns;
    for (NestedValue& member : members) {
      if (has_columns && (is_column(member) || member.kind == Token::Kind::number)) {
        columns.push_back(&member);
      } else if (is_list_of(member, true)) {
        add_rows(member, members);
      } else if (member.is_list() && !member.key.empty() && !is_list_of(member, false)) {
        add_document(member);
      } else if (member.key != "columns") {
        pass_over(member);
      }
    }
    if (has_columns) add_columns(object.line, columns);
  }

  static bool has_number(const NestedValue& list) {
    return std::any_of(list.members.begin(), list.members.end(),
                       [](const auto& member) { return member.kind == Token::Kind::number; });
  }
  static bool has_list(const NestedValue& list) {
    return std::any_of(list.members.begin(), list.members.end(),
                       [](const auto& member) { return member.is_list(); });
  }

  void pass_over(const NestedValue& value) {
    lines_->pass_over({value.line, fmt::format("\"{}\": {}", value.key, value.text)});
  }

  /// pandas may put the headings beside the rows, under "columns".
  void add_rows(NestedValue& rows, const std::vector<NestedValue>& siblings) {
    headings_.clear();
    for (const NestedValue& sibling : siblings) {
      if (sibling.key != "columns" || !is_list_of(sibling, false)) continue;
      NestedValue headings = sibling;
      add_row(headings);
    }
    for (NestedValue& row : rows.members) add_row(row);
  }

  void add_columns(std::uint64_t line, std::span<const NestedValue* const> columns) {
    for (Record& record : records_of_columns(*lines_, line, columns)) {
      record.is_header ? add_header(line, std::move(record.cells))
                       : ready_.push_back(std::move(record));
    }
  }

  LineReader* lines_;
  std::span<const std::string> names_;
  NestedValues values_;
  std::deque<Record> ready_;
  std::vector<std::string> headings_;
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
  if (has_preamble && start.find("\":") == start.npos) return false;
  const auto tokens = tokens_of(start);
  int depth = 0;
  for (std::size_t i = 0; i + 1 < tokens.size() && tokens[i].text != "\""; ++i) {
    const Token& token = tokens[i];
    if (token.kind == Token::Kind::open) ++depth;
    const bool is_bare = token.kind == Token::Kind::word && token.text != "true" &&
                         token.text != "false" && tokens[i + 1].kind != Token::Kind::label_mark;
    if (is_bare || (depth == 0 && token.kind != Token::Kind::separator)) return false;
    if (token.kind == Token::Kind::close) --depth;
  }
  return true;
}

}  // namespace

std::unique_ptr<Form> open_nested(LineReader& lines, const FormHints& hints) {
  if (!lines.reads_all() || !starts_as_nested(lines.start())) return nullptr;
  return std::make_unique<NestedForm>(lines, hints.names);
}

}  // namespace ellcheck
