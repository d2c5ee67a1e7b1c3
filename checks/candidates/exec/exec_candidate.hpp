#pragma once

#include <chrono>
#include <functional>
#include <string>
#include <vector>

#include "checks/candidates/candidate.hpp"

namespace ellcheck {

/// Hears what the user should know while a program runs, from any thread. It is not in the results.
using Remark = std::function<void(const std::string&)>;

struct ExecOptions {
  std::string command;  ///< For /bin/sh, without "exec:". The functions' names are appended.
  std::string name;     ///< The label in tables and baselines; "exec" if empty.
  /// How long the program may take over one row before it counts as hanging.
  std::chrono::duration<double> timeout{20};
  /// Whether offer() runs the program at all. If not, it offers no form of the parameter and no
  /// complex input, and leaves it to the settings to state them.
  bool probe = true;
  /// The domain in which trial rows must lie; may be empty.
  std::function<std::vector<ArgumentRange>(const Function&)> domain_of;
  NumberType type;
  /// Nobody has said which functions it has. It then does not offer one whose trial rows all fail.
  bool may_lack_functions = false;
  Remark remark;  ///< May be empty.
};

/// A program that answers tables as `ellcheck eval FUNC... --input -` does. Its offer is what a
/// trial row shows that it can do: which forms of the parameter, and whether complex input.
/// Throws InputError if the command is empty. Members throw RunError if this system can start no
/// process at all.
[[nodiscard]] CandidatePtr make_exec_candidate(const ExecOptions& options);

}  // namespace ellcheck
