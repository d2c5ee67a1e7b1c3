#pragma once

#include <deque>
#include <map>
#include <string>
#include <vector>

#include "checks/formula/evaluation/builtins.hpp"
#include "checks/formula/language/problem.hpp"
#include "checks/formula/language/syntax.hpp"

namespace ellcheck::audit {

/// A definition, interval or list, with the text that it stands in.
struct Declaration {
  enum class Origin { standard, given, formula, fixed };

  const Parsed* source = nullptr;
  const Syntax* syntax = nullptr;
  Origin origin = Origin::standard;
  std::size_t rank = 0;  ///< Later ones have greater ranks.

  [[nodiscard]] const Syntax& head() const { return syntax->parts[0]; }
};

/// The texts of a problem, parsed, and the declaration that each name ends up with.
class Scope {
 public:
  explicit Scope(const Problem& problem);
  Scope(const Scope&) = delete;
  Scope& operator=(const Scope&) = delete;

  [[nodiscard]] const Parsed& formula() const { return texts_.front(); }
  /// Values and functions have separate names, so E may be an energy beside E(m).
  [[nodiscard]] const Declaration* value(const std::string& name) const;
  [[nodiscard]] const Declaration* function(const std::string& name) const;

  /// A motion of the problem's system, or else a built-in function. Null if there is none.
  [[nodiscard]] const Builtin* builtin(std::string_view name, std::size_t arity) const;

  /// Such as u != v, in the order of their texts.
  [[nodiscard]] const std::vector<Declaration>& conditions() const { return conditions_; }

  /// The names that the problem declares, apart from those with these ranks.
  [[nodiscard]] std::vector<std::string> names_beyond(
      const std::map<std::size_t, const Declaration*>& ranks) const;

  /// Each throws an InputError that suggests what may have been meant.
  [[noreturn]] void refuse_value(const Parsed& source, const Syntax& name) const;
  [[noreturn]] void refuse_call(const Parsed& source, const Syntax& call) const;

 private:
  void declare(const Parsed& text, Declaration::Origin origin);

  const Equations* system_;
  std::deque<Parsed> texts_;
  std::map<std::string, Declaration> values_;
  std::map<std::string, Declaration> functions_;
  std::vector<Declaration> conditions_;
  std::size_t ranks_ = 0;
};

}  // namespace ellcheck::audit
