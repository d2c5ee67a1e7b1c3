#include "checks/input/forms/array_scanner.hpp"

#include <algorithm>
#include <string_view>
#include <utility>

#include "checks/input/forms/cells.hpp"
#include "checks/input/forms/source_cells.hpp"
#include "checks/support/ascii.hpp"

namespace ellcheck {
namespace {

struct Assignment {
  std::string_view name;
  std::size_t value = 0;  ///< The position of the first token on the right.
};

/// "double m[3] = ", "let m: [f64; 3] = ", "m <- ", "m: " or "vector<double> m" before a brace.
/// There is no name if the line assigns nothing.
Assignment assignment_in(std::span<const Token> tokens) {
  const auto is_colon = [tokens](std::size_t i) {
    return i < tokens.size() && tokens[i].text == ":";
  };
  Assignment before_colon;
  std::string_view name;
  int depth = 0;
  for (std::size_t i = 0; i < tokens.size(); depth += tokens[i++].nesting()) {
    const auto& [kind, text] = tokens[i];
    if (depth != 0) continue;
    if (text == "=" || text == "<-")
      return {before_colon.value > 0 ? before_colon.name : name, i + 1};
    if (text == "{" && i > 1 && tokens[i - 1].kind == Token::Kind::word) return {name, i};
    if (is_colon(i) && !is_colon(i + 1) && !is_colon(i - 1) && before_colon.value == 0) {
      before_colon = {name, i + 1};
    }
    if (kind == Token::Kind::word) name = base_name(text);
    if (kind == Token::Kind::quoted) name = text;
  }
  return before_colon.value < tokens.size() ? before_colon : Assignment{};
}

/// Whether it changes no number, as the mark of a continued line or a slash in Fortran's (/ 1 /).
bool changes_nothing(std::span<const Token> tokens, std::size_t at) {
  const auto& [kind, text] = tokens[at];
  if (text == "/") {
    return (at > 0 && tokens[at - 1].text == "(") ||
           (at + 1 < tokens.size() && tokens[at + 1].text == ")");
  }
  return kind == Token::Kind::separator || text == "\\" || text == "." || text == "'";
}

}  // namespace

bool is_code_comment(std::string_view line) {
  const bool is_fortran = (line.starts_with("c ") || line.starts_with("C ")) &&
                          ascii::trim(line.substr(1)).find_first_of("=<") != 0;
  return is_fortran || (cells::comment(line) && !line.starts_with("%!"));
}

std::vector<Token> ArrayScanner::tokens_of_code(std::string line) {
  if (is_code_comment(line)) return {};
  if (line.starts_with("%!")) line.erase(0, 2);  // Octave keeps its tests behind this mark
  const auto slash = line.find('/');
  if (slash != std::string::npos && ascii::same_letters(ascii::trim(line).substr(0, 5), "data ")) {
    line.replace(slash, 1, "= [");
    is_data_statement_ = true;
  }
  std::vector<Token> tokens = source_cells(line);
  const auto is_remark = [](const Token& token) { return token.text == "!"; };
  tokens.erase(std::find_if(tokens.begin(), tokens.end(), is_remark), tokens.end());
  if (is_data_statement_ && !tokens.empty() && tokens.back().text == "/") {
    tokens.back() = {Token::Kind::close, "]"};
  }
  return tokens;
}

std::optional<Statement> ArrayScanner::add(const NumberedLine& line) {
  const std::vector<Token> tokens = tokens_of_code(line.text);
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

  const bool is_plain = is_plain_ && !statement_.numbers.key.empty();
  if (is_plain && (depth_ > 0 || place_ == Place::before_value)) return std::nullopt;
  Statement ended = std::move(statement_);
  if (!is_plain || ended.numbers.members.empty()) ended.assigns = Assigned::nothing;
  *this = {};
  return ended;
}

void ArrayScanner::take(std::span<const Token> tokens, std::size_t at, std::uint64_t line) {
  if (changes_nothing(tokens, at)) return;
  const auto& [kind, text] = tokens[at];
  depth_ += tokens[at].nesting();
  if (kind == Token::Kind::number) {
    statement_.numbers.members.push_back({.kind = kind, .line = line, .text = text});
    statement_.assigns = depth_ > 0 ? Assigned::arrays : Assigned::numbers;
    if (place_ == Place::after_list || (depth_ <= 0 && place_ != Place::before_value)) {
      is_plain_ = false;
    }
    place_ = Place::in_list;
  } else if (kind == Token::Kind::close) {
    if (place_ == Place::in_list) place_ = Place::after_list;
  } else {
    // Types and casts may stand before the list, but nothing in it or after it.
    const bool is_member = depth_ > 0 && at + 1 < tokens.size() && tokens[at + 1].text == ",";
    if (place_ >= Place::in_list || is_member || kind == Token::Kind::label_mark ||
        tokens[at].is_operator() || is_computation(tokens, at)) {
      is_plain_ = false;
    }
    place_ = std::max(place_, Place::before_list);
  }
}

}  // namespace ellcheck
