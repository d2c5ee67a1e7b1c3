#pragma once

#include <string_view>
#include <vector>

namespace ellcheck {

/// A piece of a line of source code, of JSON or of labelled cells.
struct Token {
  enum class Kind {
    number,  ///< Also in quotes, and a word for no value, such as null. Without a suffix such as L.
    word,
    quoted,  ///< Without the quotes.
    open,    ///< One of ( [ {
    close,
    label_mark,  ///< One of : = -> =>
    separator,   ///< One of , ; | &
    other,       ///< An operator, say.
  };

  Kind kind = Kind::other;
  std::string_view text;
};

/// The tokens up to the end of the line, or up to a comment. They point into `line`.
[[nodiscard]] std::vector<Token> tokens_of(std::string_view line);

}  // namespace ellcheck
