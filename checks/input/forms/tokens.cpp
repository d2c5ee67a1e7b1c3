#include "checks/input/forms/tokens.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "checks/catalogue/number.hpp"
#include "checks/support/ascii.hpp"

namespace ellcheck {
namespace {

using TokenKind = Token::Kind;

bool is_among(char c, std::string_view set) { return set.find(c) != set.npos; }
bool is_in_word(char c) { return ascii::is_in_name(c) || static_cast<unsigned char>(c) >= 0x80; }

std::size_t sign_length(std::string_view text) {
  return text.starts_with("\u2212") ? 3 : text.starts_with('-') || text.starts_with('+') ? 1 : 0;
}

/// The length of the characters that may form one real number, with its exponent and suffix.
std::size_t numeral_length(std::string_view text) {
  std::size_t at = sign_length(text);
  while (at < text.size()) {
    const bool after_exponent_letter = at > 0 && is_among(text[at - 1], "eEdDqQpP^");
    if (text.substr(at).starts_with("*^")) {
      at += 2;
    } else if (ascii::is_in_name(text[at]) || is_among(text[at], ".`") ||
               (after_exponent_letter && is_among(text[at], "+-"))) {
      ++at;
    } else {
      break;
    }
  }
  return at;
}

/// The number at the start of `text`, if there is one, and the length that it takes up.
std::pair<std::string_view, std::size_t> leading_number(std::string_view text) {
  const std::size_t length = numeral_length(text);
  const std::string_view first = text.substr(0, length);
  if (first.size() == sign_length(first)) return {};
  const bool is_word = ascii::is_letter(first[sign_length(first)]);
  if (is_word) {
    return read_real(first) || is_no_value(first) ? std::pair{first, length}
                                                  : std::pair{std::string_view{}, std::size_t{}};
  }
  // The imaginary part of 1+2j or of 1 + 2im
  std::size_t at = std::min(text.find_first_not_of(' ', length), text.size());
  if (at + 1 < text.size() && is_among(text[at], "+-") && (at == length) != (text[at + 1] == ' ')) {
    at = std::min(text.find_first_not_of(' ', at + 1), text.size());
    at += numeral_length(text.substr(at));
    if (text.substr(at).starts_with("*I")) at += 2;
    if (read_number(text.substr(0, at))) return {text.substr(0, at), at};
  }
  if (read_number(first)) return {first, length};
  // The type of a literal: 1.5_dp in Fortran, 1.5f64 in Rust, 1.5L in C
  std::string_view bare = first.substr(0, first.find('_'));
  if (bare.ends_with("f64") || bare.ends_with("f32")) {
    bare.remove_suffix(3);
  } else if (bare.size() == first.size() && is_among(bare.back(), "fFlLqQdD")) {
    bare.remove_suffix(1);
  }
  const bool groups_digits = bare.size() + 2 < first.size() && first[bare.size()] == '_' &&
                             ascii::is_digit(first[bare.size() + 2]);
  if (!groups_digits && read_real(bare)) return {bare, length};
  return {};
}

std::size_t word_length(std::string_view text) {
  std::size_t at = 0;
  for (;;) {
    while (at < text.size() && is_in_word(text[at])) ++at;
    const std::string_view rest = text.substr(at, 40);
    const std::size_t joint = rest.starts_with('.') ? 1 : rest.starts_with("::") ? 2 : 0;
    if (rest.starts_with("![")) return at + 1;
    if (rest.starts_with('<') && rest.find(">(") < rest.find_first_of("(=")) {
      return at + rest.find(">(") + 1;
    }
    if (joint == 0 || joint == rest.size() || !ascii::is_letter(rest[joint])) return at;
    at += joint;
  }
}

/// The token at the start of `text`, and the length that it takes up.
std::tuple<TokenKind, std::string_view, std::size_t> leading_token(std::string_view text,
                                                                   bool after_operand) {
  const char c = text.front();
  if (text.starts_with("->") || text.starts_with("=>") || text.starts_with("<-")) {
    return {TokenKind::label_mark, text.substr(0, 2), 2};
  }
  if (text.starts_with("</") || text.starts_with("/>")) {  // the end of a tag, and no division
    return {TokenKind::separator, text.substr(0, 2), 2};
  }
  if (text.starts_with("**")) return {TokenKind::other, "^", 2};
  if (!after_operand || sign_length(text) == 0) {
    const auto [number, length] = leading_number(text);
    if (length > 0) return {TokenKind::number, number, length};
  }
  if (ascii::is_digit(c)) return {TokenKind::other, "?", numeral_length(text)};
  if (const std::size_t sign = sign_length(text); sign > 1) return {TokenKind::other, "-", sign};
  if (is_in_word(c)) {
    const std::size_t length = word_length(text);
    return {TokenKind::word, text.substr(0, length), length};
  }
  if (c == '"' || (c == '\'' && !after_operand)) {
    std::size_t end = 1;
    while (end < text.size() && text[end] != c) end += text[end] == '\\' ? 2 : 1;
    if (end < text.size()) {
      const auto inside = text.substr(1, end - 1);
      const bool is_key = ascii::trim(text.substr(end + 1)).starts_with(':');
      const bool is_number = !is_key && !inside.empty() && inside != "i" && inside != "j" &&
                             (read_number(inside) || is_no_value(inside));
      return {is_number ? TokenKind::number : TokenKind::quoted, inside, end + 1};
    }
  }
  const TokenKind kind = is_among(c, "([{")    ? TokenKind::open
                         : is_among(c, ")]}")  ? TokenKind::close
                         : is_among(c, ":=")   ? TokenKind::label_mark
                         : is_among(c, ",;|&") ? TokenKind::separator
                                               : TokenKind::other;
  return {kind, text.substr(0, 1), 1};
}

}  // namespace

std::vector<Token> tokens_of(std::string_view line) {
  std::vector<Token> tokens;
  const auto item = ascii::trim(line);
  if (item.starts_with("- ") && item.size() > 2 &&
      (is_among(item[2], "[{") || (ascii::is_letter(item[2]) && item.find(':') != item.npos))) {
    line = item.substr(2);  // an item of a list in YAML, and no minus
  }
  bool after_operand = false;  // so that the minus of x-1 is no sign
  while (!line.empty() && !line.starts_with("//") && !is_among(line.front(), "#%")) {
    if (ascii::is_blank(line.front()) || is_among(line.front(), "\r\n")) {
      line.remove_prefix(1);
      after_operand = false;
    } else if (line.starts_with("/*")) {
      line.remove_prefix(std::min(line.find("*/", 2), line.size() - 2) + 2);
    } else {
      const auto [kind, text, length] = leading_token(line, after_operand);
      tokens.push_back({kind, std::string{text}});
      line.remove_prefix(length);
      after_operand =
          kind == TokenKind::number || kind == TokenKind::word || kind == TokenKind::close;
    }
  }
  return tokens;
}

}  // namespace ellcheck
