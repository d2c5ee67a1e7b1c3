#pragma once

#include <ostream>
#include <string>

#include "checks/audit/claims/audit.hpp"

namespace ellcheck {

inline void PrintTo(FormulaVerdict verdict, std::ostream* out) { *out << name_of(verdict); }

namespace audit {

/// With an eighth of the usual work, which finds no more than the usual would.
inline FormulaResult audited(const Problem& problem) {
  Calculator calculator;
  return audit_formula(problem, calculator, {.work = 5e4});
}

inline FormulaResult audited(const std::string& formula) { return audited(Problem{formula}); }

inline FormulaVerdict verdict_on(const std::string& formula) {
  Calculator calculator;
  return judge({formula}, calculator, {.work = 5e4, .explains = false}).result.verdict;
}

}  // namespace audit
}  // namespace ellcheck
