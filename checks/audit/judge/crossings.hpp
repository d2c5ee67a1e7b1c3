#pragma once

#include "checks/audit/judge/trial.hpp"

namespace ellcheck::audit {

/// Refutes a != whose difference passes through 0 between two points. A change of sign at a pole
/// or a jump is none.
void look_for_crossings(Trial& trial);

}  // namespace ellcheck::audit
