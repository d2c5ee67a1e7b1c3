#pragma once

#include "checks/model/results.hpp"

namespace ellcheck {

/// Fills in the grades of the functions and the defects, from the cells of a whole run, and drops
/// the cells' samples. It calls no candidate, so merged shards give what the unsharded run does.
void summarize_grades(Results& results);

}  // namespace ellcheck
