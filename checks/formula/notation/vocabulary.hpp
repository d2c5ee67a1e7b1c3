#pragma once

#include <map>
#include <string>
#include <vector>

#include "checks/formula/language/problem.hpp"
#include "checks/formula/language/syntax.hpp"

namespace ellcheck::audit {

/// A call as a notation writes it, and its native meaning. Names of one letter in the pattern stand
/// for any expression. In the meaning, parameter(k) is k or k^2, as the reading has it, and rows(a)
/// is the matrix with a list of rows.
struct Rule {
  Syntax pattern;
  Syntax meaning;
};

struct Vocabulary {
  std::multimap<std::string, Rule> rules;  ///< By the name of the function, in the order of trial.
  /// Functions that differ from ours in name alone. An empty name hides one of ours.
  std::map<std::string, std::string> functions;
  std::map<std::string, Syntax> constants;
};

[[nodiscard]] const Vocabulary& vocabulary_of(Notation notation);

/// Whether the notation has a function of this name, which is then no variable's.
[[nodiscard]] bool is_function_of(Notation notation, const std::string& name);

}  // namespace ellcheck::audit
