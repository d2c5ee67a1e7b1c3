#pragma once

#include <string>
#include <vector>

#include "checks/tables/eval/evaluation.hpp"

namespace ellcheck::cli {

/// Prints eval's rows on standard output as they come.
class EvalOutput {
 public:
  /// `format` is "text", "csv" or "json".
  EvalOutput(std::string format, bool is_table) : format_{std::move(format)}, is_table_{is_table} {}

  /// Throws RunError if the output cannot be written.
  void print(const EvaluatedRows& batch);
  void finish() const;

 private:
  void append_line(const std::vector<std::string>& cells, std::string& text) const;

  std::string format_;
  bool is_table_;
  std::vector<std::string> headings_;
  bool any_row_ = false;
};

}  // namespace ellcheck::cli
