#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

/// The formula language (docs/formula-language.md).
namespace ellcheck::audit {

inline constexpr std::size_t longest_formula = 4000;  ///< In bytes.
inline constexpr std::size_t deepest_nesting = 50;    ///< Of brackets, signs and powers.

/// A piece of a formula as it was typed.
struct Syntax {
  enum class Kind {
    number,
    name,
    sign,   ///< An operator between the sides of a chain.
    call,   ///< `text` is the function's name.
    group,  ///< Brackets.
    negation,
    binary,      ///< `text` is one of + - * / ^
    chain,       ///< side, sign, side, ...
    definition,  ///< A name or a call, then its value.
    interval,    ///< A name, then two ends.
    list,        ///< A name, then its values.
    run,         ///< A name, then the first and the last of the whole numbers that it takes.
    set,         ///< A name, then one of integers, naturals, reals and complexes.
    condition,   ///< side, sign, side: nothing is claimed where it is not met.
    statement,   ///< Chains, then clauses: any of the six kinds before this.
  };

  Kind kind = Kind::statement;
  std::string text;
  std::size_t begin = 0;  ///< The bytes of the source that it spans.
  std::size_t end = 0;
  std::vector<Syntax> parts;
  bool has_bar = false;  ///< A call whose arguments a bar separates, as in theta1(z|tau).
  std::array<bool, 2> is_closed{};  ///< Whether each end of an interval belongs to it.

  [[nodiscard]] bool is_name(std::string_view name) const {
    return kind == Kind::name && text == name;
  }
  [[nodiscard]] bool is_call(std::string_view name) const {
    return kind == Kind::call && text == name;
  }
};

struct Parsed {
  std::string label;  ///< What messages call it: "the formula".
  std::string source;
  Syntax tree;
  bool is_plain = true;  ///< In ASCII, with every '*' and every power in its place.

  [[nodiscard]] std::string text_of(const Syntax& piece) const {
    return source.substr(piece.begin, piece.end - piece.begin);
  }
  /// Throws an InputError that names the column of byte `offset`.
  [[noreturn]] void complain(std::size_t offset, std::string_view problem) const;
};

/// The notations that are written on one line. They differ in their brackets and in little else.
enum class Dialect { native, mathematica, maple, python };

/// A text without its tree. Throws InputError if it is too long.
[[nodiscard]] Parsed unparsed(std::string label, std::string_view text);

/// Each of these gives a statement, or throws InputError.
[[nodiscard]] Parsed parse_formula(std::string_view text, Dialect dialect = Dialect::native);
/// "pi/2". It is the statement's one part.
[[nodiscard]] Parsed parse_expression(std::string_view text, Dialect dialect = Dialect::native);
/// "kappa = sqrt(e1 - e3), f(s) = s^2"
[[nodiscard]] Parsed parse_definitions(std::string_view text, Dialect dialect = Dialect::native);
/// "m in 1..9, n in {1, 2}, 0 <= x < 1, u != v"
[[nodiscard]] Parsed parse_ranges(std::string_view text, Dialect dialect = Dialect::native);

/// The statement as a <math> element.
[[nodiscard]] std::string to_mathml(const Syntax& statement);

}  // namespace ellcheck::audit
