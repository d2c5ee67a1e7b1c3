#pragma once

#include <string>
#include <vector>

#include "checks/formula/language/problem.hpp"
#include "command.hpp"

namespace ellcheck::cli {

/// What `audit` and `translate` are told about a formula's text.
struct FormulaOptions {
  std::string notation;
  bool modulus = false;
  bool parameter = false;
  std::vector<std::string> readings;
  std::vector<std::string> definitions;
  std::vector<std::string> ranges;

  void declare(Options& options);
  [[nodiscard]] bool any_given() const { return !text().empty(); }
  /// Without a formula. Throws InputError.
  [[nodiscard]] audit::Problem problem() const;
  /// Quoted for a shell, and each after a blank.
  [[nodiscard]] std::string text() const;
};

}  // namespace ellcheck::cli
