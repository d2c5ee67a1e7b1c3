#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "checks/gate/baselines/baseline.hpp"

namespace ellcheck::cli {

struct BaselineFile {
  std::filesystem::path path;  ///< Where --update writes.
  std::optional<Baseline> contents;
  std::string origin;  ///< For messages.
};

/// What a gate knows about where its baseline is.
struct BaselineClues {
  std::filesystem::path named;          ///< By --baseline or in the settings; may be empty.
  std::filesystem::path settings_file;  ///< May be empty.
  std::string candidate;
  bool updating = false;
};

/// Follows the rules in docs/baselines.md. Throws InputError if a named baseline is missing and is
/// not about to be written, or if one is damaged.
[[nodiscard]] BaselineFile find_baseline(const BaselineClues& clues);

}  // namespace ellcheck::cli
