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
  if (kind == Syntax::Kind::number && piece.text.ends_with('j')) piece.text.back() = 'i';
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
    } else if (part->kind != Kind::sign || kind == Kind::chain) {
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
  if (name == "!") name = "factorial";
  if (name == "!!") name = "double_factorial";
  stack_.insert(first, {Syntax::Kind::name, name, first->begin, first->begin});
  close(Syntax::Kind::call);
  if (is_keyword) stack_.back().parts.erase(stack_.back().parts.begin());
  parsed_->is_plain = false;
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
