#include "checks/input/forms/nested_values.hpp"

#include <fmt/format.h>

#include <utility>

#include "checks/input/forms/cells.hpp"
#include "checks/input/forms/source_cells.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {

void check_values_held(const LineReader& lines, std::uint64_t line, std::size_t count) {
  if (count <= max_values_held) return;
  throw lines.error(line, fmt::format("more than the limit of {} values", max_values_held));
}

std::deque<Record> records_of_columns(const LineReader& lines, std::uint64_t line,
                                      std::span<const NestedValue> columns) {
  std::deque<Record> records{{true, line, {}}};
  const NestedValue* first = nullptr;
  for (const NestedValue& column : columns) {
    records.front().cells.push_back(column.key);
    if (!column.is_list()) continue;
    if (first == nullptr) first = &column;
    if (column.members.size() == first->members.size()) continue;
    throw lines.error(column.line, column.key,
                      fmt::format("{} values, where {} has {}", column.members.size(),
                                  printable(first->key, 40), first->members.size()));
  }
  if (first == nullptr) return {};
  check_values_held(lines, line, first->members.size() * columns.size());
  for (std::size_t i = 0; i < first->members.size(); ++i) {
    Record& row = records.emplace_back(Record{false, first->members[i].line});
    for (const NestedValue& column : columns) {
      row.cells.push_back(column.is_list() ? column.members[i].text : column.text);
    }
  }
  return records;
}

bool is_bare_word(std::span<const Token> tokens, std::size_t at) {
  const auto& [kind, text] = tokens[at];
  return kind == Token::Kind::word && text != "true" && text != "false" &&
         (at + 1 == tokens.size() || tokens[at + 1].kind != Token::Kind::label_mark);
}

const NestedValues::Piece* NestedValues::peek(std::size_t ahead) {
  for (NumberedLine line; pieces_.size() <= ahead;) {
    if (!lines_->next_part(line)) return nullptr;
    if (line.text == "```" || (line.text.starts_with("```") && held_ == 0)) continue;
    if (const auto remark = cells::comment(line.text)) {
      holds_only_numbers(*remark) ? lines_->account().leave_open(line)
                                  : lines_->account().set_aside(line);
      continue;
    }
    std::vector<Token> tokens = source_cells(line.text);
    if (!tokens.empty() && is_bare_word(tokens, 0)) {
      lines_->account().leave_open(line);
      continue;
    }
    for (Token& token : tokens) {
      if (token.kind != Token::Kind::separator) pieces_.push_back({std::move(token), line.number});
    }
  }
  return &pieces_[ahead];
}

bool NestedValues::next_is(Token::Kind kind, std::size_t ahead) {
  const Piece* piece = peek(ahead);
  return piece != nullptr && piece->kind == kind;
}

NestedValues::Piece NestedValues::take() {
  if (peek() == nullptr) {
    throw InputError{lines_->name() + " ends before its brackets are closed"};
  }
  Piece piece = std::move(pieces_.front());
  pieces_.pop_front();
  return piece;
}

NestedValue NestedValues::read_value(int depth) {
  NestedValue value;
  if (next_is(Token::Kind::label_mark, 1)) {
    value.key = take().text;
    take();
  }
  Piece piece = take();
  value.kind = piece.kind;
  value.line = piece.line;
  const bool is_truth = piece.text == "true" || piece.text == "false";
  if (!value.is_list() && piece.kind != Token::Kind::number && piece.kind != Token::Kind::quoted &&
      !is_truth) {
    throw lines_->error(piece.line, fmt::format("'{}' stands where a number or a list should",
                                                printable(piece.text, 40)));
  }
  if (++held_ > max_values_held) {
    throw lines_->error(piece.line, fmt::format("more than the limit of {} values in one object; "
                                                "a list of rows may have any length",
                                                max_values_held));
  }
  if (!value.is_list()) {
    value.text = std::move(piece.text);
    return value;
  }
  if (depth == max_nesting) {
    throw lines_->error(piece.line, fmt::format("nesting is limited to {} levels", max_nesting));
  }
  while (!next_is(Token::Kind::close)) value.members.push_back(read_value(depth + 1));
  take();
  return value;
}

bool NestedValues::next(NestedValue& value) {
  for (; next_is(Token::Kind::close); inside_ = false) take();
  if ((!inside_ || !lines_->account().all_chosen()) && peek() == nullptr) return false;
  if (!inside_ && next_is(Token::Kind::open) && next_is(Token::Kind::open, 1)) {
    take();
    inside_ = true;
  }
  held_ = 0;
  value = read_value(0);
  ++count_;
  return true;
}

}  // namespace ellcheck
