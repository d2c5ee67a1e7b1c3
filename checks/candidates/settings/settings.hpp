#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "checks/candidates/candidate.hpp"

namespace ellcheck {

/// What a settings file says of all functions, or of one. What is left out stays as it was.
struct FunctionSettings {
  std::vector<ParameterForm> forms;
  std::optional<bool> complex;
  bool complex_throughout = false;  ///< complex = "all"
  std::optional<Tolerance> budget;
  std::vector<ArgumentRange> domain;
  std::optional<bool> degenerate;
  std::optional<std::vector<std::string>> leave_out;
};

/// A user's description of a candidate and its gate (docs/settings.md). Empty means "not given".
struct Settings {
  std::string name;
  std::string library_version;
  std::string impl;
  std::string level;
  std::optional<double> timeout;  ///< In seconds.
  std::filesystem::path file;
  std::filesystem::path folder;  ///< The file's own, in which a program runs.
  std::filesystem::path baseline;
  std::filesystem::path cases;
  NumberType type;
  Functions functions;       ///< With the roots, half-periods and eta values that are listed.
  ConventionPtr convention;  ///< Which those must follow.
  std::optional<Grade> required;
  std::optional<bool> any_branch;  ///< By default accepted, unless a budget decides.
  FunctionSettings all;
  /// By the heading of the section: "E", or a signature such as "E(m)".
  std::map<std::string, FunctionSettings, std::less<>> by_function;

  // The rest is for the command to set.
  bool functions_are_named = false;  ///< By the command line, whose names a program then owes.
  bool may_run = true;               ///< If not, a program offers just what the settings state.
  std::function<void(const std::string&)> remark;  ///< Hears how a program fares while it runs.
};

/// `path` names the file in messages and anchors the paths in it. Throws InputError.
[[nodiscard]] Settings parse_settings(std::string_view text, const std::filesystem::path& path);

/// The candidate that `settings.impl` names, with the offer that the settings state.
[[nodiscard]] CandidatePtr make_candidate(const Settings& settings);

}  // namespace ellcheck
