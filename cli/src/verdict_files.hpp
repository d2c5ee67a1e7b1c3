#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "checks/model/results.hpp"
#include "command.hpp"

namespace ellcheck::cli {

/// The files in which a command also gives its verdict, for CI.
class VerdictFiles {
 public:
  /// --junit, --summary and --append-summary.
  void declare(Options& options);
  /// For `require_safe_outputs`.
  [[nodiscard]] std::vector<std::filesystem::path> paths() const;
  void write(const Results& results) const;

 private:
  std::string junit_;
  std::string summary_;
  std::string appended_summary_;
};

}  // namespace ellcheck::cli
