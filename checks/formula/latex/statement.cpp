// Relations, and the lists of them that make a statement.

#include <algorithm>
#include <utility>

#include "checks/formula/latex/parser.hpp"

namespace ellcheck::audit::latex {
namespace {

Syntax set_node(const Syntax& name, const char* set) {
  return node(Syntax::Kind::set, "", {name, name_node(set)});
}

Syntax compared_with_zero(const Syntax& name, const char* sign) {
  return relation_node(name, sign, number_node("0"));
}

}  // namespace

Syntax Parser::statement() {
  std::vector<Syntax> parts;
  bool has_arrow = false;
  formula(parts);
  while (next().is(",") || next().is_arrow()) {
    const Token link = tokens_[at_++];
    if (link.is_arrow() && !std::exchange(has_arrow, true)) {
      for (Syntax& part : parts) part.text = link.is("iff") ? equivalent : premise;
    }
    const std::size_t first = parts.size();
    formula(parts);
    if (link.is_arrow() && first < parts.size()) parts[first].text = conclusion;
  }
  if (next().kind != Token::Kind::end) refuse("an operator, or the end");
  for (const Syntax& part : parts) {
    if (mentions(part, operand)) parsed_->complain(part.begin, "a derivative has no function");
  }
  return node(Syntax::Kind::statement, "", std::move(parts));
}

/// Whether the entry after the next comma has no relation, as the 2 of "j = 1, 2" has none, and is
/// not one of the names in "a, b > 0".
bool Parser::value_follows() const {
  if (!next().is(",")) return false;
  bool has_only_names = true;
  for (std::size_t i = at_ + 1; tokens_[i].kind != Token::Kind::end && !tokens_[i].is_arrow();
       ++i) {
    const Token& token = tokens_[i];
    if (token.is_relation()) return false;
    if (token.is(",") && !has_only_names) return true;
    if (token.is("_")) {
      ++i;
    } else if (!token.is(",") && (token.kind != Token::Kind::letter || token.text == "cdots")) {
      has_only_names = false;
    }
    if (tokens_[i].opens()) i = closing(tokens_, i);
    if (tokens_[i].kind == Token::Kind::end) break;
  }
  return true;
}

void Parser::formula(std::vector<Syntax>& parts) {
  std::vector<Syntax> subjects{sum()};
  while (subjects.back().kind == Syntax::Kind::name && accept(",")) subjects.push_back(sum());
  if (!next().is_relation() || (subjects.size() > 1 && subjects.back().kind != Syntax::Kind::name))
    refuse("an operator, or '=' or '<'");
  const std::size_t start = at_;
  for (const Syntax& subject : subjects) {
    at_ = start;
    for (Syntax& part : accept("in") ? membership(subject) : relation(subject))
      parts.push_back(std::move(part));
  }
}

std::vector<Syntax> Parser::relation(const Syntax& left) {
  std::vector<Syntax> parts{left};
  while (next().is_relation() && !next().is("in")) {
    parts.push_back({Syntax::Kind::sign, next().text, next().begin, next().end});
    ++at_;
    parts.push_back(sum());
  }
  const std::string sign = parts[1].text;
  const bool may_list =
      parts.size() == 3 && left.kind == Syntax::Kind::name && (sign == "=" || sign == "!=");
  if (!may_list || !value_follows()) return {node(Syntax::Kind::chain, "", std::move(parts))};
  std::vector<Syntax> values{parts[2]};
  while (value_follows() && accept(",")) values.push_back(sum());
  if (sign == "=") return listed(left, std::move(values));
  for (Syntax& value : values) value = relation_node(left, sign, value);
  return values;
}

/// 1, 2, 3; or 0, 1, 2, ...; or 0, \pm 1, \pm 2, ...
std::vector<Syntax> Parser::listed(const Syntax& name, std::vector<Syntax> values) const {
  if (!values.back().is_name("cdots")) {
    values.insert(values.begin(), name);
    return {node(Syntax::Kind::list, "", std::move(values))};
  }
  const auto counts = [&](std::size_t from, const std::string& signs) {
    for (std::size_t i = 0; i + 1 < values.size(); ++i) {
      const std::string digits = std::to_string(from + i);
      if (native_text(values[i]) != (from + i == 0 ? digits : signs + digits)) return false;
    }
    return values.size() > 2;
  };
  if (counts(0, "")) return {set_node(name, "naturals")};
  if (counts(1, "")) return {set_node(name, "naturals"), compared_with_zero(name, "!=")};
  if (counts(0, "pm*")) return {set_node(name, "integers")};
  parsed_->complain(values.back().begin, "dots may only continue 0, 1, 2 or 1, 2 or 0, \\pm 1");
}

/// What follows \in: an interval, a list in braces, or a set of numbers.
std::vector<Syntax> Parser::membership(const Syntax& member) {
  if (next().is("(") && next().shape != '{') {
    const char* lower = tokens_[at_++].shape == '[' ? "<=" : "<";
    Syntax chain = relation_node(sum(), lower, member);
    expect(",");
    Syntax end = sum();
    if (!next().is(")") || next().shape == '{') refuse("')' or ']'");
    chain.parts.push_back(node(Syntax::Kind::sign, tokens_[at_++].shape == '[' ? "<=" : "<"));
    chain.parts.push_back(std::move(end));
    return {std::move(chain)};
  }
  if (member.kind != Syntax::Kind::name) refuse("an interval");
  if (next().is("(")) return listed(member, bracketed());
  const std::size_t first = at_;
  const std::string set = symbol().value_or(Symbol{}).name;
  if (set == "C_bb") return {set_node(member, "complexes")};
  if (set == "R_bb") return {set_node(member, "reals")};
  if (set == "R_bb_plus") return {compared_with_zero(member, ">")};
  if (set == "Z_bb") return {set_node(member, "integers")};
  if (set == "N_bb0") return {set_node(member, "naturals")};
  if (set == "N_bb" || set == "Z_bb_plus")
    return {set_node(member, "naturals"), compared_with_zero(member, "!=")};
  if (set == "H_bb" || set == "H_cal") return {compared_with_zero(call_node("Im", {member}), ">")};
  at_ = first;
  refuse(R"(an interval, a list, or \mathbb{C}, \mathbb{R}, \mathbb{Z} or \mathbb{N})");
}

}  // namespace ellcheck::audit::latex
