#include "checks/model/verdict_count.hpp"

namespace ellcheck {

void VerdictCount::add(Verdict verdict) {
  if (verdict == Verdict::pass) ++passed;
  if (verdict == Verdict::fail) ++failed;
  if (verdict == Verdict::undecided) ++undecided;
  if (verdict == Verdict::not_applicable) ++not_applicable;
}

Verdict VerdictCount::overall() const {
  if (failed > 0) return Verdict::fail;
  return undecided > 0 || passed == 0 ? Verdict::undecided : Verdict::pass;
}

Verdict verdict_of(const FormulaResult& formula) {
  if (formula.verdict == FormulaVerdict::undecided) return Verdict::undecided;
  return formula.verdict == formula.expected ? Verdict::pass : Verdict::fail;
}

Verdict verdict_of(const Results& results) {
  VerdictCount count;
  for (const Cell& cell : results.cells) count.add(cell.outcome());
  for (const Claim& claim : results.claims) {
    if (claim.printed) count.add(verdict_of(*claim.printed));
    if (claim.corrected) count.add(verdict_of(*claim.corrected));
  }
  for (const Unjudged& item : results.unjudged) {
    if (item.asked) count.add(Verdict::undecided);
  }
  return count.overall();
}

}  // namespace ellcheck
