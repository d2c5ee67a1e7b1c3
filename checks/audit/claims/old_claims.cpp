#include "checks/audit/claims/old_claims.hpp"

#include <fmt/format.h>

#include "checks/audit/claims/audit.hpp"
#include "checks/formula/evaluation/builtins.hpp"
#include "checks/formula/notation/texts.hpp"
#include "checks/support/errors.hpp"

namespace ellcheck::audit {
namespace {

/// Our own constants and our '^' could stand in any notation.
void spell_out_native_names(Problem& problem, Notation notation) {
  std::string definitions = notation == Notation::python  ? "i = I"
                            : notation == Notation::maple ? "i = I, pi = Pi, inf = infinity"
                                                          : "i = I, pi = Pi, inf = Infinity";
  for (std::size_t i = 0; i < labelled_constants; ++i) {
    const std::string_view name = lattice_constants.at(i);
    if (problem.formula.find(name) != std::string::npos)
      definitions += fmt::format(", {0} = {0}(g2, g3)", name);
  }
  problem.given.insert(problem.given.begin(), {false, definitions});
  for (std::size_t at = 0;
       notation == Notation::python && (at = problem.formula.find('^', at)) != std::string::npos;)
    problem.formula.replace(at, 1, "**");
}

}  // namespace

void convert_old_claim(Entry& entry) {
  // --write-claims marked an unread display by these words alone.
  entry.is_unread = !entry.printed && entry.claim.note.starts_with("Not read");
  for (std::optional<Problem>* form : {&entry.printed, &entry.corrected}) {
    if (!*form) continue;
    Problem& problem = **form;
    const Notation notation = problem.reading.notation.value_or(notation_by_look(problem.formula));
    // A bare k did not make the last argument the modulus.
    if (!problem.reading.modulus) problem.reading.modulus = usually_takes_modulus(notation);
    if (notation == Notation::native) continue;
    if (is_program(notation)) spell_out_native_names(problem, notation);
    try {
      check_problem(problem);
    } catch (const InputError& error) {
      entry.leave_unread(problem.formula, error.what());
    }
  }
}

}  // namespace ellcheck::audit
