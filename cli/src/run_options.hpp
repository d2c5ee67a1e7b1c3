#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "checks/candidates/plan.hpp"
#include "checks/candidates/settings/settings.hpp"
#include "command.hpp"
#include "terminal.hpp"

namespace ellcheck::cli {

/// The options that report, gate and hunt share. An empty string means "not given".
struct RunOptions {
  std::vector<std::string> impls;
  std::vector<std::string> settings;
  std::string type;
  std::string timeout;
  std::string seed;
  std::string shard;
  std::string level;
  std::vector<std::string> only;
  std::string cases;
  std::string require;
  std::string convention;
  bool may_run = true;  ///< False if the results are stored, and the program may be absent.

  std::optional<HuntAim> hunt;

  /// --impl, --settings, --type, --timeout, --seed and --shard.
  void declare_candidates(Options& options);
  /// Those, and --level, --only, --cases, --require and --convention.
  void declare(Options& options);
  /// Whether any was given; they have no meaning for results that are read from a file.
  [[nodiscard]] bool any_given() const;

  /// The settings files, read. Throws InputError.
  [[nodiscard]] std::vector<Settings> read_settings() const;

  /// If no candidate is named, the user's ellcheck.toml names it: here, or where `init` puts it.
  [[nodiscard]] RunOptions with_found_settings() const;
  /// Those of the candidate with this name; empty ones if the options do not describe it.
  [[nodiscard]] Settings settings_of(const std::string& candidate) const;

  /// `command` is "report", "gate" or "hunt FUNC ..."; `default_impls` apply if neither --impl nor
  /// --settings is given. Throws InputError.
  [[nodiscard]] RunRequest request(const std::string& command,
                                   const std::vector<std::string>& default_impls) const;
  /// The same for the gate, which takes one candidate.
  [[nodiscard]] RunRequest gate_request() const;

  /// The files that a run reads: settings, kept cases, and those that a program's command names.
  [[nodiscard]] std::vector<std::filesystem::path> input_files() const;
};

/// The file that `place` means: itself if it ends in .json or is "-", else the results.json in it.
[[nodiscard]] std::filesystem::path results_file(const std::filesystem::path& place);

}  // namespace ellcheck::cli
