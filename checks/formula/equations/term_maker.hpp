#pragma once

#include <map>
#include <set>
#include <span>
#include <string>

#include "checks/formula/equations/equations.hpp"

namespace ellcheck {

/// Turns the formulas of a system into the terms that the reference integrates. Throws InputError.
class TermMaker {
 public:
  /// `variables` are the names of the terms' variables, in order.
  TermMaker(const Equations& equations, std::span<const reference::Real> parameters,
            std::span<const std::string> variables);

  [[nodiscard]] reference::ode::Term term_of(const Equations::Piece& formula);
  /// Of a variable or a definition.
  [[nodiscard]] reference::ode::Term term_named(const std::string& name);
  /// The variables and definitions that were needed so far.
  [[nodiscard]] const std::set<std::string>& used() const { return used_; }

 private:
  struct Made {
    reference::ode::Term term;
    std::size_t height = 0;
  };
  using Locals = std::map<std::string, Made>;

  Made make(const Equations::Piece& piece, const Locals& locals);
  Made named(const std::string& name, const Equations::Piece& mention);
  Made expand(const std::string& key, const Locals& arguments);
  [[nodiscard]] reference::ode::Term number(const Equations::Piece& piece) const;
  [[nodiscard]] reference::ode::Term operate(const Equations::Piece& piece,
                                             std::span<const reference::ode::Term> operands) const;

  const Equations* equations_;
  Locals known_;
  std::set<std::string> used_;
  std::set<std::string> open_;
  std::size_t pieces_ = 0;
  std::size_t level_ = 0;
};

}  // namespace ellcheck
