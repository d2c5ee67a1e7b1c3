#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "checks/formula/language/syntax.hpp"
#include "checks/formula/notation/symbols.hpp"
#include "checks/formula/notation/translate.hpp"

namespace ellcheck::audit {

/// Follows the names of a formula through the problem's own clauses and the standing symbols.
class Names {
 public:
  /// The clauses are native, and run from the weakest to the strongest.
  Names(const Subject& subject, const std::vector<Syntax>& clauses);

  /// What a piece depends on, in the end.
  struct Roots {
    std::set<std::string> variables;  ///< "g2" stands for the lattice.
    std::set<std::string> unknown;    ///< Values that could be taken as free.
    std::set<std::string> undefined;  ///< Functions, as "f()", and values that could not.
    /// The invariants, if a call such as zeta(2) may as well be Riemann's.
    std::set<std::string> assumed;
    std::set<std::string> standing;  ///< The standing symbols on the way.
  };
  [[nodiscard]] Roots roots_of(const Syntax& piece) const;

  /// Those of the standing symbols, and ranges for the unknown names.
  [[nodiscard]] std::vector<Problem::Given> clauses_for(const Roots& roots,
                                                        Unknowns unknowns) const;

 private:
  [[nodiscard]] std::optional<Problem::Given> meaning_of(const std::string& name) const;
  [[nodiscard]] bool is_assumed_weierstrass(const Syntax& call) const;
  void follow(const Syntax& piece, const std::set<std::string>& bound, Roots& roots,
              std::set<std::string>& seen) const;
  void follow_name(const std::string& name, Roots& roots, std::set<std::string>& seen) const;

  const Subject* subject_;
  std::map<std::string, const Syntax*> own_;  ///< A function is "f()".
};

}  // namespace ellcheck::audit
