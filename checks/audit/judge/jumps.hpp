#pragma once

#include "checks/audit/judge/trial.hpp"

namespace ellcheck::audit {

/// Refutes a claim about a derivative if what is differentiated jumps by a finite amount within the
/// range of a real variable. A pole or a logarithm is no jump, and nor is a complex variable's cut.
void look_for_jumps(Trial& trial);

}  // namespace ellcheck::audit
