#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "checks/formula/language/syntax.hpp"

/// The reader of LaTeX's mathematics.
namespace ellcheck::audit::latex {

struct Token {
  enum class Kind {
    letter,   ///< Latin or Greek, with its font or accent in its name: "x", "phi", "xdot".
    word,     ///< An upright name: "sin", "sn".
    digit,    ///< Or a decimal point.
    sign,     ///< All brackets are "(" and ")". Bars are "|", or "|(", "|," and "|)" if marked so.
    command,  ///< Without its backslash: "frac".
    end,
  };

  Kind kind = Kind::end;
  std::string text;
  std::size_t begin = 0;
  std::size_t end = 0;
  bool is_spaced = false;  ///< A space such as \, comes before it.
  bool is_sized = false;   ///< By \left or \right.

  [[nodiscard]] bool is(std::string_view sign) const { return kind == Kind::sign && text == sign; }
  [[nodiscard]] bool is_relation() const {
    return kind == Kind::sign && (text.find_first_of("=<>") != std::string::npos && text != "->");
  }
  [[nodiscard]] bool opens() const { return is("(") || is("{"); }
  [[nodiscard]] bool closes() const { return is(")") || is("}"); }
};

/// As typed, but for spaces and labels. A line break or a wide space is the sign "break".
[[nodiscard]] std::vector<Token> scan(const Parsed& parsed);

/// Without what only lays a formula out. Formulas are separated by ",", and the last token is
/// `end`.
[[nodiscard]] std::vector<Token> without_layout(std::vector<Token> tokens);

/// The bracket that closes the one at `open`, or the last token.
[[nodiscard]] std::size_t closing(const std::vector<Token>& tokens, std::size_t open);

}  // namespace ellcheck::audit::latex
