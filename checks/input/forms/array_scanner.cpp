#include "checks/input/forms/array_scanner.hpp"

#include <algorithm>
#include <string_view>
#include <utility>

#include "checks/input/forms/arithmetic.hpp"
#include "checks/input/forms/cells.hpp"

namespace ellcheck {
namespace {

std::vector<Token> tokens_of_code(std::string_view line) {
  if (line.starts_with("%!")) line.remove_prefix(2);  // Octave keeps its tests behind this mark
  if (cells::comment(line)) return {};
  std::vector<Token> tokens = tokens_of(line);
  const bool goes_on_with_word = tokens.size() > 1 && tokens[1].kind == Token::Kind::word;
  if (cells::may_be_fortran_comment(line) && goes_on_with_word) return {};
  const auto fortran_comment =
      std::adjacent_find(tokens.begin(), tokens.end(), [](const Token& left, const Token& right) {
        return left.kind != Token::Kind::word && right.text == "!";
      });
  if (fortran_comment != tokens.end()) tokens.erase(fortran_comment + 1, tokens.end());
  return tokens;
}

struct Assignment {
  std::string_view name;
  std::size_t value = 0;  ///< The position of the first token on the right.
};

/// "double m[3] = ", "let m: [f64; 3] = ", "m <- ", "m: " or "vector<double> m" before a brace.
/// There is no name if the line assigns nothing.
Assignment assignment_in(std::span<const Token> tokens) {
  const auto text_at = [tokens](std::size_t i) { return i < tokens.size() ? tokens[i].text : ""; };
  Assignment before_colon;
  std::string_view name;
  int depth = 0;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const auto [kind, text] = tokens[i];
    if (depth == 0 && text == "=") {
      return {before_colon.value > 0 ? before_colon.name : name, i + 1};
    }
    if (depth == 0 && text == "<" && text_at(i + 1) == "-") return {name, i + 2};
    if (depth == 0 && text == "{" && i > 1 && tokens[i - 1].kind == Token::Kind::word) {
      return {name, i};
    }
    const bool is_lone_colon = text == ":" && text_at(i + 1) != ":" && text_at(i - 1) != ":";
    if (depth == 0 && is_lone_colon && before_colon.value == 0) before_colon = {name, i + 1};
    if (depth == 0 && (kind == Token::Kind::word || kind == Token::Kind::quoted)) name = text;
    depth += kind == Token::Kind::open ? 1 : kind == Token::Kind::close ? -1 : 0;
  }
  return before_colon.value < tokens.size() ? before_colon : Assignment{};
}

/// Whether it changes no number, as the mark of a continued line or a slash in Fortran's (/ 1 /).
bool is_punctuation(std::span<const Token> tokens, std::size_t at) {
  const auto [kind, text] = tokens[at];
  if (text == "/") {
    return (at > 0 && tokens[at - 1].text == "(") ||
           (at + 1 < tokens.size() && tokens[at + 1].text == ")");
  }
  return kind == Token::Kind::separator || text == "\\" || text == "." || text == "'";
}

}  // namespace

std::optional<Statement> ArrayScanner::add(const NumberedLine& line) {
  std::deque<std::string> constants;
  std::vector<Token> tokens = with_constants_joined(tokens_of_code(line.text), constants);
  rewrite_data_statement(tokens);
  // What opened a bracket and gave no number yet was a block or a dictionary, if it assigns again.
  const Assignment assignment = place_ < Place::in_list ? assignment_in(tokens) : Assignment{};
  const bool assigns = !assignment.name.empty();
  if (assigns || statement_.lines.empty()) {
    statement_.numbers = {.line = line.number, .key = std::string{assignment.name}};
    place_ = Place::before_value;
    depth_ = 0;
  }
  statement_.lines.push_back(line);
  for (std::size_t at = assigns ? assignment.value : 0; at < tokens.size(); ++at) {
    take(tokens, at, line.number);
  }

  const bool may_be_array = is_plain_ && !statement_.numbers.key.empty();
  if (may_be_array && (depth_ > 0 || place_ == Place::before_value)) return std::nullopt;
  Statement ended = std::move(statement_);
  ended.is_array = may_be_array && ended.numbers.members.size() > 1;
  *this = {};
  return ended;
}

void ArrayScanner::rewrite_data_statement(std::vector<Token>& tokens) {
  if (tokens.size() > 2 && (tokens[0].text == "data" || tokens[0].text == "DATA") &&
      tokens[2].text == "/") {
    tokens[0] = tokens[1];
    tokens[1] = {Token::Kind::label_mark, "="};
    tokens[2] = {Token::Kind::open, "["};
    is_data_statement_ = true;
  }
  if (is_data_statement_ && !tokens.empty() && tokens.back().text == "/") {
    tokens.back() = {Token::Kind::close, "]"};
  }
}

void ArrayScanner::take(std::span<const Token> tokens, std::size_t at, std::uint64_t line) {
  if (is_punctuation(tokens, at)) return;
  if (place_ == Place::before_value) place_ = Place::before_list;
  const auto [kind, text] = tokens[at];
  if (kind == Token::Kind::number) {
    statement_.numbers.members.push_back({.kind = kind, .line = line, .text = std::string{text}});
    const bool is_argument = at > 1 && tokens[at - 1].text == "(" &&
                             tokens[at - 2].kind == Token::Kind::word && tokens[at - 2].text != "c";
    if (depth_ == 0 || place_ == Place::after_list || is_argument) is_plain_ = false;
    place_ = Place::in_list;
  } else if (kind == Token::Kind::close) {
    --depth_;
    if (place_ == Place::in_list) place_ = Place::after_list;
  } else {
    if (kind == Token::Kind::open) ++depth_;
    // Words may stand around the list, as in np.array([1, 2], dtype=float), but not in it.
    const bool is_first_member = place_ == Place::before_list && depth_ > 0 &&
                                 at + 1 < tokens.size() && tokens[at + 1].text == ",";
    const bool is_operator = kind == Token::Kind::other && text.find_first_of("+-*/^") == 0;
    const bool is_inner_label = kind == Token::Kind::label_mark && place_ == Place::before_list;
    if (place_ == Place::in_list || is_first_member || is_operator || is_inner_label)
      is_plain_ = false;
  }
}

}  // namespace ellcheck
