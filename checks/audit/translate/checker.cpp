#include "checks/audit/translate/checker.hpp"

#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::audit {

Checker::Checker(const Problem& problem, const ConventionPtr& convention, Calculator& calculator)
    : original_{problem},
      stand_ins_{original_.stand_ins()},
      samples_{evaluable(problem), convention, calculator} {}

Problem Checker::evaluable(Problem problem) const {
  problem.given.insert(problem.given.begin(), stand_ins_.begin(), stand_ins_.end());
  Translation read = translate(problem);
  if (!read.needs.empty() || read.native.formula.empty())
    throw InputError{"it needs " + printable(join(read.needs, ", ")) + ": define with --where"};
  return std::move(read.native);
}

Kinds Checker::with_values(Kinds kinds) {
  kinds &= kinds_reached();
  for (const LatticeKind& kind : lattice_kinds) {
    if (kinds[kind.index()] && !samples_.has_values(kind)) kinds.reset(kind.index());
  }
  return kinds;
}

Problem Checker::first_sound(std::span<const Attempt> attempts, const ConventionPtr& convention,
                             Kinds kinds, bool has_clauses_inline) {
  std::string first_objection;
  for (const auto& [reworded, variables] : attempts) {
    std::string objection;
    try {
      const Problem result = has_clauses_inline ? with_clauses_inline(reworded()) : reworded();
      const Problem native = evaluable(result);
      for (const LatticeKind& kind : lattice_kinds) {
        if (!kinds[kind.index()] || !objection.empty()) continue;
        objection = samples_.objection(native, convention, kind, variables);
        if (!model().g2) break;
      }
      if (objection.empty()) return result;
    } catch (const InputError& error) {
      objection = error.what();
    }
    if (first_objection.empty()) first_objection = objection;
  }
  throw InputError{first_objection};
}

}  // namespace ellcheck::audit
