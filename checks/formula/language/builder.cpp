#include "checks/formula/language/builder.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "checks/formula/language/tree.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::audit {

std::size_t Builder::offset(const char* at) const {
  return input_.origins[static_cast<std::size_t>(at - input_.text.data())];
}

void Builder::leaf(Syntax::Kind kind, const char* first, const char* last) {
  Syntax piece{kind, {first, last}, offset(first), offset(last)};
  std::string& text = piece.text;
  if (kind == Syntax::Kind::number) {
    if (text.ends_with('j')) text.back() = 'i';
    // Mathematica's 6.25`20*^-5 has a precision, which an exact decimal does not need.
    const std::size_t power = text.find("*^");
    text = text.substr(0, std::min(text.find('`'), power)) +
           (power == std::string::npos ? "" : "e" + text.substr(power + 2));
  }
  if (text.starts_with('"')) text.front() = text.back() = '\'';
  if (text == "^" && dialect_ == Dialect::python && !is_in_clause_)
    parsed_->complain(piece.begin, "'^' is no power in Python: write '**'");
  if (text == "**" && dialect_ == Dialect::mathematica && !is_in_clause_)
    parsed_->complain(piece.begin, "'**' is no power in Mathematica: write '^'");
  if (parsed_->text_of(piece) != piece.text) parsed_->is_plain = false;
  stack_.push_back(std::move(piece));
}

void Builder::fold(Syntax::Kind kind, std::size_t count) {
  using Kind = Syntax::Kind;
  const auto first = stack_.end() - static_cast<std::ptrdiff_t>(count);
  Syntax piece{kind, "", first->begin, stack_.back().end};
  for (auto part = first; part != stack_.end(); ++part) {
    if (kind == Kind::call && part == first) {
      piece.text = part->text;
    } else if (part->kind != Kind::sign || kind == Kind::chain || kind == Kind::condition) {
      if (part->text == "<>") part->text = "!=";
      piece.parts.push_back(std::move(*part));
    } else if (kind == Kind::binary) {
      piece.text = part->text == "**" ? "^" : part->text;
    } else if (part->text == "|") {
      piece.has_bar = true;
    }
  }
  stack_.erase(first, stack_.end());
  stack_.push_back(std::move(piece));
}

void Builder::open() {
  marks_.push_back(stack_.size() - 1);
  if (marks_.size() > deepest_nesting + 1) {
    parsed_->complain(stack_.back().end - 1,
                      fmt::format("nesting is limited to {} levels", deepest_nesting));
  }
}

void Builder::close(Syntax::Kind kind) {
  fold(kind, stack_.size() - marks_.back());
  marks_.pop_back();
}

void Builder::multiply() {
  const Syntax& left = stack_[stack_.size() - 2];
  const Syntax& right = stack_.back();
  if (parsed_->source.find('\n', left.end) < right.begin)
    parsed_->complain(right.begin, "expected an operator or 'and' between the lines");
  if (left.kind == Syntax::Kind::binary && left.text == "/" && dialect_ != Dialect::mathematica) {
    parsed_->complain(
        right.begin,
        fmt::format("'{}' is ambiguous: put brackets around the divisor, or write '*'",
                    printable(parsed_->source.substr(left.begin, right.end - left.begin), 40)));
  }
  fold(Syntax::Kind::binary, 2);
  stack_.back().text = "*";
  parsed_->is_plain = false;
}

void Builder::close_power_of_call() {
  close(Syntax::Kind::call);
  Syntax& call = stack_.back();
  Syntax exponent = std::move(call.parts.front());
  call.parts.erase(call.parts.begin());
  if (exponent.text.find('-') != std::string::npos) {
    call.text = "arc" + call.text;
  } else {
    call = binary_node("^", std::move(call), std::move(exponent));
  }
  parsed_->is_plain = false;
}

void Builder::close_brackets() {
  const bool round = stack_[marks_.back()].text == "(";
  const bool single = stack_.size() - marks_.back() == 3;
  stack_[marks_.back()].text = "list";
  close(round && single ? Syntax::Kind::group : Syntax::Kind::call);
}

void Builder::close_operator() {
  const auto first = stack_.begin() + static_cast<std::ptrdiff_t>(marks_.back());
  std::string name = (first + 1)->text;
  const bool is_keyword = name == "=" && dialect_ == Dialect::python;
  if (is_keyword) name = first->text + name;
  if (allows_native() && name == "!") name = "factorial";
  if (allows_native() && name == "!!") name = "double_factorial";
  stack_.insert(first, {Syntax::Kind::name, name, first->begin, first->begin});
  close(Syntax::Kind::call);
  if (is_keyword) stack_.back().parts.erase(stack_.back().parts.begin());
  parsed_->is_plain = false;
}

void Builder::close_comparison() {
  close(Syntax::Kind::condition);
  Syntax& clause = stack_.back();
  std::vector<Syntax> parts = clause.parts;
  if (parts.size() == 3) return;
  if (parts[1].text[0] == '>') std::reverse(parts.begin(), parts.end());
  if (parts.size() != 5 || parts[2].kind != Syntax::Kind::name ||
      parts[1].text[0] != parts[3].text[0] || parts[1].text == "!=")
    parsed_->complain(clause.begin, "expected a name between two ends, as in 0 <= x < 1");
  clause.kind = Syntax::Kind::interval;
  clause.is_closed = {parts[1].text.ends_with('='), parts[3].text.ends_with('=')};
  clause.parts = {parts[2], parts[0], parts[4]};
}

void Builder::refuse(const char* where, std::string_view expected) const {
  const std::string_view source = parsed_->source;
  const std::size_t at =
      std::min(source.find_first_not_of(" \t\r\n", offset(where)), source.size());
  const std::string found =
      at == source.size() ? "the end" : "'" + printable(source.substr(at), 16) + "'";
  parsed_->complain(at, fmt::format("expected {}, found {}", expected, found));
}

Syntax Builder::statement() {
  return {Syntax::Kind::statement, "", 0, stack_.back().end, std::move(stack_)};
}

}  // namespace ellcheck::audit
