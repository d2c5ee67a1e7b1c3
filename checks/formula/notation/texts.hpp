#pragma once

#include <deque>
#include <string>
#include <string_view>

#include "checks/formula/language/problem.hpp"
#include "checks/formula/notation/rewriter.hpp"

namespace ellcheck::audit {

/// LaTeX has a backslash or a script in braces, and Mathematica a square bracket after a name.
[[nodiscard]] Notation notation_by_look(std::string_view text);

/// Throws InputError for a name that is none of notation_names.
[[nodiscard]] Notation notation_named(std::string_view name);

/// A text of a problem as it was typed, with the notation that it is in.
struct Text {
  enum class Role { formula, definitions, ranges, point };

  Role role = Role::formula;
  Notation notation = Notation::native;
  Parsed parsed;
};

/// The texts of a problem. Clauses that are not LaTeX or Mathematica by their look are read by the
/// rules of a line of text, with the functions of the formula's notation and the native ones.
struct Texts {
  /// Throws InputError.
  explicit Texts(const Problem& problem);

  Notation notation = Notation::native;
  Text formula;
  std::deque<Text> clauses;  ///< From the weakest to the strongest.
  OwnNames own;
};

}  // namespace ellcheck::audit
