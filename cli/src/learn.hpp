#pragma once

#include <string>
#include <vector>

#include "checks/input/table/table_options.hpp"
#include "command.hpp"
#include "run_options.hpp"

namespace ellcheck::cli {

struct IdentifyOptions {
  std::vector<std::string> words;  ///< A table, or NAME=VALUE.
  TableOptions table;
  RunOptions program;
  std::vector<std::string> conventions;  ///< To try beside ours.
  std::string convention_file;
  bool partial = false;
  std::string format = "text";

  [[nodiscard]] bool names_a_table() const;
  [[nodiscard]] bool names_a_program() const {
    return !program.settings.empty() || !program.impls.empty();
  }
  [[nodiscard]] Conventions known_conventions() const;
};

/// States the rule of a table, a program or one lattice, and writes it if asked.
[[nodiscard]] Exit learn_convention(const IdentifyOptions& options);

}  // namespace ellcheck::cli
