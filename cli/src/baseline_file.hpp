#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "checks/gate/baselines/baseline.hpp"
#include "checks/model/results.hpp"
#include "run_options.hpp"

namespace ellcheck::cli {

struct BaselineFile {
  std::filesystem::path path;  ///< Where --update writes.
  std::optional<Baseline> contents;
  std::string origin;  ///< For messages.
};

/// Follows the rules in docs/baselines.md. `named` is the value of --baseline, or empty. Throws
/// InputError if a named baseline is missing and is not about to be written, or if one is damaged.
[[nodiscard]] BaselineFile find_baseline(const RunOptions& options, const CandidateInfo& candidate,
                                         std::filesystem::path named = {}, bool updating = false);

}  // namespace ellcheck::cli
