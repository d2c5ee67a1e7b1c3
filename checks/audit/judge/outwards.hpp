#pragma once

#include <vector>

#include "checks/audit/judge/trial.hpp"

namespace ellcheck::audit {

/// Variables of a recipe that move together: each to its nearer end, or on from a whole number.
struct Way {
  Recipe recipe;
  std::vector<std::size_t> variables;
  std::vector<Real> margins;  ///< So far.
};

/// A side such as K(m) grows so slowly that it breaks a bound only far beyond any double. This goes
/// that far on each way, a stage at a time, while the work is below the limit.
void follow_outwards(Trial& trial, std::vector<Way> ways, double limit);

}  // namespace ellcheck::audit
