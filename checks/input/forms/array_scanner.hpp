#pragma once

#include <optional>
#include <span>
#include <vector>

#include "checks/input/forms/nested_values.hpp"

namespace ellcheck {

/// Some lines of source code: one, or as many as an assignment takes to close its brackets.
struct Statement {
  std::vector<NumberedLine> lines;
  /// All that it has. The key and the line are those of the name assigned to, if there is one.
  NestedValue numbers;
  /// It assigns a flat list of two numbers or more, and computes nothing from that list.
  bool is_array = false;
};

/// Splits source code of any language into statements, to find the arrays among them.
class ArrayScanner {
 public:
  /// Gives the statement that ends in this line, if one does.
  [[nodiscard]] std::optional<Statement> add(const NumberedLine& line);
  /// The statement so far, whose brackets are still open. It has no lines if there is none.
  [[nodiscard]] const Statement& unfinished() const { return statement_; }

 private:
  enum class Place { before_value, before_list, in_list, after_list };

  /// Turns Fortran's "data m / 1, 2 /" into "m = [1, 2]".
  void rewrite_data_statement(std::vector<Token>& tokens);
  void take(std::span<const Token> tokens, std::size_t at, std::uint64_t line);

  Statement statement_;
  Place place_ = Place::before_value;
  int depth_ = 0;
  bool is_plain_ = true;
  bool is_data_statement_ = false;
};

}  // namespace ellcheck
