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

VerdictCount count_verdicts(const GateOutcome& outcome) {
  VerdictCount count;
  for (const GateCheck& check : outcome.checks) count.add(check.verdict);
  return count;
}

}  // namespace ellcheck
