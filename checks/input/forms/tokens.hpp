#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ellcheck {

/// A piece of a line of source code, of JSON or of labelled cells.
struct Token {
  enum class Kind {
    number,  ///< Also in quotes, and a word for no value, such as null. Without a suffix such as L.
    word,    ///< With its qualifiers: np.array, std::vector<double>
    quoted,  ///< Without the quotes.
    open,    ///< One of ( [ {
    close,
    label_mark,  ///< One of : = -> => <-
    separator,   ///< One of , ; | &
    other,       ///< An operator, say.
  };

  Kind kind = Kind::other;
  std::string text;

  /// 1 for an opening bracket, and -1 for a closing one.
  [[nodiscard]] int nesting() const {
    return kind == Kind::open ? 1 : kind == Kind::close ? -1 : 0;
  }
  /// A damaged number counts as one too.
  [[nodiscard]] bool is_operator() const {
    return kind == Kind::other && text.find_first_of("+-*/^?") == 0;
  }
};

/// The tokens up to the end of the line, or up to a comment.
[[nodiscard]] std::vector<Token> tokens_of(std::string_view line);

}  // namespace ellcheck
