#pragma once

#include "checks/audit/judge/edges.hpp"
#include "checks/audit/judge/trial.hpp"

namespace ellcheck::audit {

/// An inequality may fail on a narrow part of a range, so this follows its margin downhill from
/// each dip, and on towards the ends. An equation can only do so beyond a place where abs, sqrt or
/// the like breaks, so the distance to one is followed instead.
void descend(Trial& trial, const Edges& edges);

/// A side such as K(m) grows so slowly that it breaks a bound only far beyond any double. This
/// moves variables of the recipe that far: to the nearer end, or on from a large whole number.
void follow_outwards(Trial& trial, Recipe recipe, const std::vector<std::size_t>& variables,
                     double limit);

}  // namespace ellcheck::audit
