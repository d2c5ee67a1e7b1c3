#pragma once

#include <map>
#include <string>
#include <vector>

#include "checks/formula/language/problem.hpp"
#include "checks/formula/language/syntax.hpp"

namespace ellcheck::audit {

/// A call as a notation writes it, and its native meaning. Names of one letter in the pattern stand
/// for any expression. In the meaning, parameter(k) is k or k^2, as the reading has it.
struct Rule {
  Syntax pattern;
  Syntax meaning;
};

struct Vocabulary {
  std::multimap<std::string, Rule> rules;  ///< By the name of the function, in the order of trial.
  /// Functions that differ from ours in name alone.
  std::map<std::string, std::string> functions;
  std::map<std::string, Syntax> constants;
  bool has_native_functions = true;
};

[[nodiscard]] const Vocabulary& vocabulary_of(Notation notation);

}  // namespace ellcheck::audit
