#pragma once

#include "checks/audit/judge/edges.hpp"
#include "checks/audit/judge/trial.hpp"

namespace ellcheck::audit {

/// An inequality may fail on a narrow part of a range, so this follows its margin downhill from
/// each dip, and on towards the ends. An equation can only do so beyond a place where abs, sqrt or
/// the like breaks, so the distance to one is followed instead.
void descend(Trial& trial, const Edges& edges);

}  // namespace ellcheck::audit
