#pragma once

#include <string>
#include <vector>

#include "checks/input/table/table_options.hpp"
#include "verdict_files.hpp"

namespace ellcheck::cli {

/// The options of `grade` that have a meaning for a trajectory.
struct CommonGradeOptions {
  std::vector<std::string> words;
  std::string system;
  std::string tolerance;
  std::string until;
  std::string spin_frame;
  bool degrees = false;
  TableOptions table;
  std::string format = "text";
  std::string out;
  VerdictFiles verdict_files;

  [[nodiscard]] bool is_for_trajectory() const {
    return !(system + tolerance + until + spin_frame).empty();
  }
};

/// `grade --system`. `others` is any other options that were given, as they were typed.
[[nodiscard]] Exit grade_trajectory(const CommonGradeOptions& options, const std::string& others);

}  // namespace ellcheck::cli
