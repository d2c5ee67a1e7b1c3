#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "checks/candidates/candidate.hpp"
#include "checks/model/level.hpp"
#include "checks/model/results.hpp"

namespace ellcheck {

/// What a suite needs to know to plan its jobs.
struct Plan {
  Level level = Level::standard;
  std::uint64_t seed = default_seed;
  std::vector<CandidatePtr> candidates;
  /// False for the gate, which has no use for figures or for cells without a rule.
  bool for_report = false;
  ConventionPtr convention;  ///< Named on the command line, for a report to show.

  [[nodiscard]] bool has_own_library() const {
    return std::any_of(candidates.begin(), candidates.end(), std::mem_fn(&Candidate::is_own));
  }
  /// What a report's chapter on conventions shows: ours and the users'. None for the gate, or if no
  /// candidate has to do with lattices.
  [[nodiscard]] Conventions conventions_to_show() const;

  /// One of three values, by level.
  template <class T>
  [[nodiscard]] T by_level(T quick, T standard, T deep) const {
    return level == Level::quick ? quick : level == Level::standard ? standard : deep;
  }
  /// The number of points in a region, relative to the standard level.
  [[nodiscard]] double point_scale() const { return by_level(0.1, 1.0, 10.0); }
};

/// A piece of a run. Jobs are spread over threads and shards, so each works on one thread, shares
/// nothing that changes, and seeds its sampling from the plan's seed and its own name.
struct Job {
  std::string name;
  /// Appends cells, claims, findings and figures to an empty Results.
  std::function<void(Results&)> run;
};

using Jobs = std::vector<Job>;

/// An input that was once found to be hard, and is checked on every run.
struct KeptCase {
  const Function* function = nullptr;
  Point point;
};

struct RunRequest {
  Plan plan;
  /// Names of functions. If any are given, nothing else is checked.
  std::vector<std::string> only;
  std::vector<KeptCase> cases;
  Shard shard;
  std::string settings;  ///< For Provenance, like the next.
  std::string command;
  std::optional<HuntAim> hunt;
};

/// Told of each finished job and of what it found, on one thread at a time.
using Progress = std::function<void(std::size_t done, std::size_t total, const Results& part)>;

}  // namespace ellcheck
