#pragma once

#include <optional>
#include <set>
#include <vector>

#include "checks/candidates/candidate.hpp"
#include "checks/functions/defects/cover.hpp"
#include "checks/model/level.hpp"

namespace ellcheck::defects {

/// Where the faults of one function lie, at inputs of one kind.
struct Survey {
  Evidence evidence;
  std::vector<Patch> patches;  ///< At the start, those of related functions.
  bool wants_clean_domain = false;
  std::vector<Box> related_clean;
  std::optional<Box> clean;
  Measurement in_clean;
  std::set<InputBits> varying;  ///< The inputs of the run that have since had another answer.
};

/// Fits the places to the evidence, asks the candidate for fresh points in and around them, and
/// fits again, until they stand. Each round is one call. Without a candidate it only fits.
void carry_out(Survey& survey, const Candidate* candidate, Level level, std::uint64_t seed);

}  // namespace ellcheck::defects
