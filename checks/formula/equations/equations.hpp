#pragma once

#include <deque>
#include <map>
#include <reference/motions_foreign.hpp>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "checks/formula/equations/system_text.hpp"
#include "checks/formula/evaluation/builtins.hpp"
#include "checks/formula/language/syntax.hpp"

namespace ellcheck {

/// The differential equations of a declared system, read and checked.
class Equations {
 public:
  /// A part of one of its texts.
  struct Piece {
    const audit::Parsed* source = nullptr;
    const audit::Syntax* syntax = nullptr;
    std::size_t line = 0;
  };
  /// "r = ...", "f(s) = ..." or "x' = ...".
  struct Definition {
    Piece head;
    Piece value;
  };
  struct Column {
    std::string name;
    /// The name of its rate: a definition such as x', or the next column.
    std::string rate;
    std::string rate_of;  ///< The column before it, if this is the rate of that.
  };
  struct Quantity {
    std::string name;
    Piece formula;
    std::vector<std::string> columns;  ///< Those that it needs; then "t", if it needs the time.
  };

  /// Throws InputError, with the line and the name at fault.
  explicit Equations(SystemText text);
  Equations(const Equations&) = delete;
  Equations& operator=(const Equations&) = delete;

  /// With the names of the parameters in ASCII.
  [[nodiscard]] const SystemText& text() const { return text_; }
  [[nodiscard]] const std::vector<Column>& columns() const { return columns_; }
  [[nodiscard]] const std::vector<Quantity>& conserved() const { return conserved_; }
  [[nodiscard]] bool mentions_time() const { return mentions_time_; }
  /// Other names of the rates that have no name in the text: x' and vx for xdot, and v if there is
  /// just one.
  [[nodiscard]] std::map<std::string, std::string> column_aliases() const;
  /// Functions are entered as "f()".
  [[nodiscard]] const std::map<std::string, Definition>& definitions() const {
    return definitions_;
  }

  /// What a formula calls as "spring.x". Null for any other name.
  [[nodiscard]] const audit::Builtin* motion_named(std::string_view name) const;
  /// "spring.x(t, x0, v0)" for each column, or for that of this name.
  [[nodiscard]] std::vector<std::string> calls(std::string_view name = "") const;

  /// `start` has the columns at the time `t0`. The problem's variables are the columns, and then
  /// the time if the equations mention it.
  [[nodiscard]] reference::ode::Problem problem(std::span<const reference::Real> parameters,
                                                std::span<const reference::Real> start,
                                                const reference::Real& t0 = {}) const;
  /// Its variables are the quantity's own columns.
  [[nodiscard]] reference::ode::Term term_of(const Quantity& quantity,
                                             std::span<const reference::Real> parameters) const;

  /// "the motion blows up at t = 1, where the rate of x grows without bound"
  [[nodiscard]] std::string describe(const reference::ode::Stop& stop, double t0 = 0) const;

  [[noreturn]] void refuse(std::size_t line, std::string_view problem) const;
  [[noreturn]] void refuse(const Piece& piece, std::string_view problem) const;

 private:
  Piece parsed(const SystemText::Line& line,
               audit::Parsed (*parse)(std::string_view, audit::Dialect));
  void read_parameter(SystemText::Named& parameter);
  void read_equations(const SystemText::Line& line);
  void define(const Definition& definition);
  void claim(const std::string& name, const Piece& where);
  /// The columns, and then t.
  [[nodiscard]] std::vector<std::string> variable_names() const;
  void try_out();
  void list_motions();

  SystemText text_;
  std::deque<audit::Parsed> sources_;
  std::map<std::string, Piece> names_;
  std::map<std::string, Definition> definitions_;
  std::vector<Column> columns_;
  std::vector<Quantity> conserved_;
  std::vector<audit::Builtin> motions_;  ///< One for each column, and then their other names.
  bool mentions_time_ = false;
};

}  // namespace ellcheck
