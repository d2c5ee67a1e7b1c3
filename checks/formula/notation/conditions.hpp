#pragma once

#include "checks/formula/language/syntax.hpp"
#include "checks/formula/notation/rewriter.hpp"

namespace ellcheck::audit {

/// In print, "0 < k < 1", "m \ne 0" or "a = (x + y)/2" after a formula, or before its \Rightarrow,
/// is a condition and no claim. Turns those of a statement in LaTeX into its clauses. `own` has the
/// names that are declared elsewhere. Throws InputError for what may be either.
void find_conditions(Parsed& formula, const OwnNames& own);

}  // namespace ellcheck::audit
