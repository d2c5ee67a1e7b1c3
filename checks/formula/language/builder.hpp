#pragma once

#include <string_view>
#include <vector>

#include "checks/formula/language/ascii.hpp"
#include "checks/formula/language/syntax.hpp"

namespace ellcheck::audit {

/// The grammar's actions. They build the tree on a stack.
class Builder {
 public:
  Builder(Parsed& parsed, Dialect dialect)
      : parsed_{&parsed}, input_{spelt_out(parsed.source, dialect)}, dialect_{dialect} {}

  [[nodiscard]] std::string_view input() const { return input_.text; }
  [[nodiscard]] Dialect dialect() const { return dialect_; }

  /// Whether the native syntax is allowed here, as it is in a clause of any dialect.
  [[nodiscard]] bool allows_native() const { return dialect_ == Dialect::native || is_in_clause_; }
  void start_clause() { is_in_clause_ = true; }

  void leaf(Syntax::Kind kind, const char* first, const char* last);
  /// Makes one piece of the last `count`.
  void fold(Syntax::Kind kind, std::size_t count);
  /// Starts a piece with the last one on the stack.
  void open();
  void close(Syntax::Kind kind);

  /// The last two pieces stand side by side.
  void multiply();
  /// Closes sn^2(u, m), whose first argument is the exponent.
  void close_power_of_call();
  /// Closes a list, or brackets around one piece.
  void close_brackets();
  /// Makes a call of the operator in "x -> 0", "a..b", "m=1/2", "n!" or "f[0]".
  void close_operator();
  /// Closes "0 <= x < 1" as an interval, or "u != v" as a condition.
  void close_comparison();

  [[noreturn]] void refuse(const char* where, std::string_view expected) const;
  [[nodiscard]] Syntax statement();

 private:
  [[nodiscard]] std::size_t offset(const char* at) const;

  Parsed* parsed_;
  SpeltOut input_;
  Dialect dialect_;
  bool is_in_clause_ = false;
  std::vector<Syntax> stack_;
  std::vector<std::size_t> marks_;
};

}  // namespace ellcheck::audit
