#include "checks/audit/mix_ups/mix_ups.hpp"

#include <fmt/format.h>

#include "checks/audit/judge/judge.hpp"
#include "checks/audit/translate/claims.hpp"
#include "checks/audit/translate/original.hpp"
#include "checks/audit/translate/samples.hpp"
#include "checks/support/text.hpp"
#include "embedded/mix_ups.hpp"

namespace ellcheck {
namespace audit {
namespace {

/// The counterexample is the audit's own, so that its replay prints the same sides.
void feed(const Problem& problem, const ConventionPtr& convention, Samples& samples,
          const LatticeKind& kind, Calculator& calculator, MixUpCell& cell) {
  if (!samples.has_values(kind)) {
    cell.verdict = FormulaVerdict::not_applicable;
    cell.note = convention->rule(kind) ? "a side has no value" : "the convention has no rule";
    return;
  }
  const Samples::Miss miss = samples.greatest_miss(kind);
  cell.error = miss.share;
  cell.verdict = FormulaVerdict::holds;
  if (miss.at.empty()) return;
  const FormulaResult there = judge({problem.formula, {}, miss.at, {}, {convention}}, calculator,
                                    {.work = 0, .explains = false})
                                  .result;
  cell.verdict = there.counterexample ? FormulaVerdict::fails : FormulaVerdict::undecided;
  cell.counterexample = there.counterexample;
}

MixUp mix_up_of(const Entry& entry, const Conventions& conventions) {
  const Problem problem = with_clauses_inline(entry.printed.value());
  const ConventionPtr& home = problem.conventions.at(0);
  const Kinds wanted = kinds_of(problem) & read_kinds("Delta != 0");
  MixUp mix_up{entry.claim.id,
               entry.claim.summary,
               entry.claim.note,
               {problem.formula, to_mathml(parse_formula(problem.formula).tree)},
               home->name};
  Calculator calculator;
  for (const ConventionPtr& convention : conventions) {
    const Translated result =
        translated(problem, {.from = home, .to = convention}, {true, false, wanted}, calculator);
    calculator.set_deadline(HUGE_VAL);
    Samples samples{problem, convention, calculator};
    for (const LatticeKind& kind : lattice_kinds) {
      const auto version = std::ranges::find_if(
          result.versions, [&](const Version& one) { return one.kinds[kind.index()]; });
      if (version == result.versions.end()) continue;
      MixUpCell& cell = mix_up.cells.emplace_back(MixUpCell{kind.name(), convention->name});
      cell.note = version->reason;
      feed(problem, convention, samples, kind, calculator, cell);
      if (version->gap != Version::Gap::none) continue;
      cell.translation = version->problem.formula;
      cell.command = fmt::format("ellcheck translate --from {} --to {} --case {} --formula {}",
                                 home->name, shell_quote(convention->spelling()),
                                 shell_quote(kind.name()), shell_quote(problem.formula));
    }
  }
  return mix_up;
}

}  // namespace
}  // namespace audit

Jobs mix_up_jobs(const Plan& plan) {
  const Conventions conventions = plan.conventions_to_show();
  Jobs jobs;
  if (conventions.empty()) return jobs;
  const auto [name, text] = embedded::mix_ups().front();
  for (const audit::Entry& entry : audit::read_claims(text, name)) {
    jobs.push_back({"mix-up " + entry.claim.id, [entry, conventions](Results& results) {
                      results.mix_ups.push_back(audit::mix_up_of(entry, conventions));
                    }});
  }
  return jobs;
}

}  // namespace ellcheck
