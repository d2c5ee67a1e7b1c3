#include "checks/input/forms/source_cells.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "checks/catalogue/number.hpp"
#include "checks/input/forms/cells.hpp"
#include "checks/support/ascii.hpp"

namespace ellcheck {
namespace {

// clang-format off
constexpr auto casts = std::to_array<std::string_view>({
    "SC_", "T", "Real", "RealType", "double", "float", "dble", "static_cast", "mpf", "Decimal",
    "Float64", "BigFloat", "big", "float64", "longdouble", "array", "asarray", "tensor", "vector",
    "vec", "list", "tuple", "c", "append", "push_back"});

constexpr auto named_constants = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"pi", "pi"}, {"Pi", "pi"}, {"PI", "pi"}, {"π", "pi"}, {"M_PI", "pi"}, {"M_PI_2", "(pi / 2)"},
    {"M_PI_4", "(pi / 4)"}});
// clang-format on

/// Finds where a cell ends. It works nothing out.
class CellJoiner {
 public:
  struct Cell {
    std::string text;
    std::size_t end = 0;
    bool has_number = false;
  };

  explicit CellJoiner(std::span<const Token> tokens) : tokens_{tokens} {}

  [[nodiscard]] std::optional<Cell> cell(std::size_t at, int depth) const {
    auto left = operand(at, depth);
    while (left && is(left->end, Token::Kind::other) &&
           tokens_[left->end].text.find_first_of("+-*/^") == 0) {
      const auto right = operand(left->end + 1, depth);
      if (!right) break;
      left->text.append(" ").append(tokens_[left->end].text).append(" ").append(right->text);
      left->end = right->end;
      left->has_number = left->has_number || right->has_number;
    }
    return left;
  }

  /// As C++ and Fortran print a complex number.
  [[nodiscard]] bool is_assigned_pair(std::size_t at) const {
    return at > 0 && is(at - 1, "=") && is(at, "(") && is(at + 1, Token::Kind::number) &&
           is(at + 2, ",") && is(at + 3, Token::Kind::number) && is(at + 4, ")");
  }

 private:
  [[nodiscard]] bool is(std::size_t at, Token::Kind kind) const {
    return at < tokens_.size() && tokens_[at].kind == kind;
  }
  [[nodiscard]] bool is(std::size_t at, std::string_view mark) const {
    return at < tokens_.size() && !is(at, Token::Kind::quoted) && tokens_[at].text == mark;
  }

  [[nodiscard]] std::optional<Cell> in_brackets(std::size_t at, int depth) const {
    auto inner = cell(at + 1, depth + 1);
    if (!inner || !is(inner->end, Token::Kind::close)) return std::nullopt;
    ++inner->end;
    if (inner->text.find(' ') != std::string::npos) inner->text = "(" + inner->text + ")";
    return inner;
  }

  [[nodiscard]] std::optional<Cell> operand(std::size_t at, int depth) const {
    constexpr int deepest = 6;
    if (depth > deepest) return std::nullopt;
    if (is(at, Token::Kind::number)) return Cell{tokens_[at].text, at + 1, true};
    if (is(at, "(")) return in_brackets(at, depth);
    if (is(at, "-")) {
      auto inner = operand(at + 1, depth + 1);
      if (inner) inner->text.insert(0, "-");
      return inner;
    }
    if (!is(at, Token::Kind::word)) return std::nullopt;
    const std::string_view name = base_name(tokens_[at].text);
    if (is(at + 1, "(") || (is(at + 1, "[") && is_computation(tokens_, at))) {
      auto call = in_brackets(at + 1, depth);
      // In "K(0.5) = 1.85" and in "double m[2] = ", the brackets hold no part of a cell.
      if (!call || (call->has_number && is(call->end, Token::Kind::label_mark))) {
        return Cell{tokens_[at].text, at + 1};
      }
      if (is_computation(tokens_, at)) call->text = fmt::format("{}({})", name, call->text);
      return call;
    }
    if (is(at + 1, Token::Kind::label_mark)) return Cell{tokens_[at].text, at + 1};
    for (const auto& [theirs, ours] : named_constants) {
      if (name == theirs) return Cell{std::string{ours}, at + 1, true};
    }
    if (read_real(name)) return Cell{std::string{name}, at + 1, true};  // np.nan
    return Cell{tokens_[at].text, at + 1};
  }

  std::span<const Token> tokens_;
};

}  // namespace

std::string_view base_name(std::string_view word) {
  word = word.substr(0, word.find_first_of("<!"));
  return word.substr(word.find_last_of(".:") + 1);
}

bool is_computation(std::span<const Token> tokens, std::size_t at) {
  return tokens[at].kind == Token::Kind::word && at + 1 < tokens.size() &&
         tokens[at + 1].kind == Token::Kind::open && tokens[at + 1].text != "{" &&
         std::count(casts.begin(), casts.end(), base_name(tokens[at].text)) == 0;
}

std::vector<Token> source_cells(std::string_view line) {
  const std::vector<Token> tokens = tokens_of(line);
  const CellJoiner joiner{tokens};
  std::vector<Token> joined;
  joined.reserve(tokens.size());
  for (std::size_t at = 0; at < tokens.size();) {
    if (tokens[at].text == "dtype" && at + 2 < tokens.size() && tokens[at + 1].text == "=") {
      at += 3;  // a cast
    } else if (joiner.is_assigned_pair(at)) {
      joined.push_back(
          {Token::Kind::number, fmt::format("({},{})", tokens[at + 1].text, tokens[at + 3].text)});
      at += 5;
    } else if (auto cell = joiner.cell(at, 0)) {
      // Formulas know only i.
      for (std::size_t j = 1; cell->end > at + 1 && cell->has_number && j < cell->text.size();
           ++j) {
        if (cell->text[j] == 'j' && ascii::is_digit(cell->text[j - 1])) cell->text[j] = 'i';
      }
      joined.push_back(
          {cell->has_number ? Token::Kind::number : Token::Kind::word, std::move(cell->text)});
      at = cell->end;
    } else {
      joined.push_back(tokens[at++]);
    }
  }
  return joined;
}

bool is_punctuation(std::string_view line) {
  line = ascii::trim(line);
  if (line.starts_with("</") && line.find_first_of(" >") == line.size() - 1) return true;
  if (cells::comment(line)) return false;
  const std::vector<Token> tokens = source_cells(line);
  return cells::is_filler(line) ||
         (!tokens.empty() && std::all_of(tokens.begin(), tokens.end(), [](const Token& token) {
           return token.nesting() != 0 || token.kind == Token::Kind::separator;
         }));
}

bool holds_only_numbers(std::string_view line) {
  bool has_fraction = false;
  for (const auto& [kind, text] : source_cells(line)) {
    if (kind == Token::Kind::word) return false;
    has_fraction = has_fraction || cells::is_fraction(text);
  }
  return has_fraction;
}

}  // namespace ellcheck
