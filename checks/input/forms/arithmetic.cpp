#include "checks/input/forms/arithmetic.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

namespace ellcheck {
namespace {

// clang-format off
constexpr auto casts = std::to_array<std::string_view>({
    "SC_", "T", "Real", "RealType", "double", "float", "dble", "mpf", "Decimal", "Float64", "BigFloat"});

constexpr auto named_constants = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"pi", "pi"}, {"PI", "pi"}, {"M_PI", "pi"}, {"M_PI_2", "(pi / 2)"}, {"M_PI_4", "(pi / 4)"}});
// clang-format on

/// Each member reads from `at`, and moves it on only if it succeeds.
class ConstantReader {
 public:
  explicit ConstantReader(std::span<const Token> tokens) : tokens_{tokens} {}

  std::optional<std::string> expression(std::size_t& at, int depth) const {
    auto text = operand(at, depth);
    while (text && is_operator(at)) {
      std::size_t next = at + 1;
      const auto right = operand(next, depth);
      if (!right) break;
      text->append(" ").append(tokens_[at].text).append(" ").append(*right);
      at = next;
    }
    return text;
  }

 private:
  [[nodiscard]] std::string_view text_at(std::size_t at) const {
    return at < tokens_.size() && tokens_[at].kind != Token::Kind::quoted ? tokens_[at].text : "";
  }

  [[nodiscard]] bool is_operator(std::size_t at) const {
    return text_at(at).size() == 1 && text_at(at).find_first_of("+-*/^") == 0;
  }

  std::optional<std::string> in_brackets(std::size_t& at, std::size_t open, int depth) const {
    std::size_t next = open + 1;
    auto inner = text_at(open) == "(" ? expression(next, depth + 1) : std::nullopt;
    if (!inner || text_at(next) != ")") return std::nullopt;
    at = next + 1;
    return inner;
  }

  std::optional<std::string> operand(std::size_t& at, int depth) const {
    constexpr int deepest = 4;
    if (at >= tokens_.size() || depth > deepest) return std::nullopt;
    const std::string_view text = text_at(at);
    if (tokens_[at].kind == Token::Kind::number) {
      std::string number{tokens_[at++].text};
      if (number.ends_with('j')) number.back() = 'i';  // formulas know only i
      return number;
    }
    for (const auto& [theirs, ours] : named_constants) {
      if (text != theirs || text_at(at + 1) == "(" || text_at(at + 1) == "=") continue;
      ++at;
      return std::string{ours};
    }
    const bool follows_operand = at > 0 && (tokens_[at - 1].kind == Token::Kind::word ||
                                            tokens_[at - 1].kind == Token::Kind::close);
    if (std::size_t next = at + 1; text == "-" && !follows_operand) {
      const auto inner = operand(next, depth + 1);
      if (!inner || inner->starts_with('-')) return std::nullopt;
      at = next;
      return "-" + *inner;
    }
    if (text == "sqrt") {
      const auto inner = in_brackets(at, at + 1, depth);
      return inner ? "sqrt(" + *inner + ")" : inner;
    }
    const bool is_cast = std::count(casts.begin(), casts.end(), text) > 0;
    if (!is_cast && follows_operand) return std::nullopt;  // the bracket of a call
    const auto inner = in_brackets(at, is_cast ? at + 1 : at, depth);
    return inner && inner->find(' ') != std::string::npos ? "(" + *inner + ")" : inner;
  }

  std::span<const Token> tokens_;
};

}  // namespace

std::vector<Token> with_constants_joined(std::span<const Token> tokens,
                                         std::deque<std::string>& texts) {
  const ConstantReader reader{tokens};
  std::vector<Token> joined;
  for (std::size_t at = 0; at < tokens.size();) {
    if (auto text = reader.expression(at, 0)) {
      joined.push_back({Token::Kind::number, texts.emplace_back(std::move(*text))});
    } else {
      joined.push_back(tokens[at++]);
    }
  }
  return joined;
}

}  // namespace ellcheck
