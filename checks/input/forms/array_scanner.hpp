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
  Assigned assigns = Assigned::nothing;  ///< Nothing if it computes, or if its list is not flat.
};

/// Also one of fixed-form Fortran, but not a line of Octave's tests.
[[nodiscard]] bool is_code_comment(std::string_view line);

/// Splits source code of any language into statements, to find the arrays among them.
class ArrayScanner {
 public:
  /// Gives the statement that ends in this line, if one does.
  [[nodiscard]] std::optional<Statement> add(const NumberedLine& line);
  /// The statement so far, whose brackets are still open. It has no lines if there is none.
  [[nodiscard]] const Statement& unfinished() const { return statement_; }

 private:
  enum class Place { before_value, before_list, in_list, after_list };

  /// Fortran's "data m / 1, 2 /" has those of "data m = [1, 2]".
  std::vector<Token> tokens_of_code(std::string line);
  void take(std::span<const Token> tokens, std::size_t at, std::uint64_t line);

  Statement statement_;
  Place place_ = Place::before_value;
  int depth_ = 0;
  bool is_plain_ = true;
  bool is_data_statement_ = false;
};

}  // namespace ellcheck
