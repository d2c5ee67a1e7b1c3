#pragma once

#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "checks/audit/translate/splicer.hpp"
#include "checks/formula/notation/translate.hpp"

namespace ellcheck::audit {

/// The bytes of its text that a piece spans. A piece keeps them when it is made native.
using Span = std::pair<std::size_t, std::size_t>;

[[nodiscard]] inline Span span_of(const Syntax& piece) { return {piece.begin, piece.end}; }

/// One text of a problem, beside what it means.
struct Passage {
  const Text* text = nullptr;
  Syntax native;  ///< In the usual reading of theta's period and nome.
  std::vector<LastArgument> last_arguments;
};

/// A problem that is to be reworded.
class Original {
 public:
  /// Throws InputError.
  explicit Original(Problem problem);
  Original(const Original&) = delete;
  Original& operator=(const Original&) = delete;

  [[nodiscard]] const Problem& problem() const { return problem_; }
  [[nodiscard]] const Translation& translation() const { return translation_; }
  [[nodiscard]] Notation notation() const { return texts_.notation; }
  /// Whether the problem defines this name or gives it a range.
  [[nodiscard]] bool declares(const std::string& name) const {
    return texts_.own.values.contains(name) || texts_.own.functions.contains(name);
  }
  [[nodiscard]] const std::vector<Passage>& passages() const { return passages_; }
  [[nodiscard]] const LastArgumentRule& last_argument_rule() const { return rule_; }

  /// Clauses that give each undefined name some value, so that every side has one.
  [[nodiscard]] std::vector<Problem::Given> stand_ins() const;

  /// With each text reworded by its rule.
  [[nodiscard]] Problem reworded(const std::function<Splicer::Rule(const Passage&)>& rule) const;

 private:
  Problem problem_;
  Texts texts_;
  Translation translation_;
  LastArgumentRule rule_;
  std::vector<Passage> passages_;  ///< The formula, then the clauses.
};

/// So that the order of the clauses no longer matters.
[[nodiscard]] Problem without_overridden_clauses(Problem problem);

/// With its definitions and ranges written after the formula.
[[nodiscard]] Problem with_clauses_inline(Problem problem);

}  // namespace ellcheck::audit
