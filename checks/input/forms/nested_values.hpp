#pragma once

#include <cstdint>
#include <deque>
#include <span>
#include <string>
#include <vector>

#include "checks/input/forms/form.hpp"
#include "checks/input/forms/tokens.hpp"

namespace ellcheck {

inline constexpr int max_nesting = 32;

/// A number, a string, or a list in brackets of any kind.
struct NestedValue {
  Token::Kind kind = Token::Kind::open;
  std::uint64_t line = 0;
  std::string key;  ///< Empty unless it is a member of an object.
  std::string text;
  std::vector<NestedValue> members;

  [[nodiscard]] bool is_list() const { return kind == Token::Kind::open; }
};

/// Throws if `count` values are more than a form may hold at once.
void check_values_held(const LineReader& lines, std::uint64_t line, std::size_t count);

/// A header of their keys, with the given line, and then the rows. A single number stands for a
/// column that has it in every row. Empty if none is a list.
[[nodiscard]] std::deque<Record> records_of_columns(const LineReader& lines, std::uint64_t line,
                                                    std::span<const NestedValue> columns);

/// Whether the token is a word that is neither a key nor a truth value.
[[nodiscard]] bool is_bare_word(std::span<const Token> tokens, std::size_t at);

/// Reads nested lists one at a time. JSON parsers refuse the NaN that Python writes, and the braces
/// of Mathematica, so this works on the same tokens as source code does.
class NestedValues {
 public:
  explicit NestedValues(LineReader& lines) : lines_{&lines} {}

  /// The next element of the outermost list if that holds lists, so that a long one is streamed.
  /// Otherwise the next outermost value. False at the end.
  [[nodiscard]] bool next(NestedValue& value);
  /// Whether the value last read was the whole file.
  [[nodiscard]] bool was_all() { return count_ == 1 && !inside_ && peek() == nullptr; }

 private:
  struct Piece : Token {
    std::uint64_t line;
  };

  const Piece* peek(std::size_t ahead = 0);
  bool next_is(Token::Kind kind, std::size_t ahead = 0);
  Piece take();
  NestedValue read_value(int depth);

  LineReader* lines_;
  std::deque<Piece> pieces_;
  bool inside_ = false;  ///< The outermost list.
  std::uint64_t count_ = 0;
  std::size_t held_ = 0;
};

}  // namespace ellcheck
