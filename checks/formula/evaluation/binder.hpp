#pragma once

#include <deque>
#include <map>
#include <set>
#include <span>
#include <string>

#include "checks/formula/evaluation/model.hpp"
#include "checks/formula/evaluation/scope.hpp"

namespace ellcheck::audit {

/// A call whose second argument is a variable of its first.
struct Operator {
  std::string_view name;
  std::size_t arity = 0;
  std::string_view signature;
  Term::Kind kind = Term::Kind::integral;
};

[[nodiscard]] std::span<const Operator> operators();

/// Whether a name is free in every formula that does not say otherwise.
[[nodiscard]] bool is_standard_variable(std::string_view name);

/// Turns syntax into terms, and gives the model a slot for each name that they use.
class Binder {
 public:
  Binder(const Scope& scope, Model& model) : scope_{&scope}, model_{&model} {}

  [[nodiscard]] TermPtr bind(const Parsed& source, const Syntax& piece);

  /// Of the variable in a slot. Throws InputError if it was only a variable of integration.
  [[nodiscard]] const Declaration* declaration_of(std::size_t slot) const;
  [[nodiscard]] std::optional<std::size_t> slot_named(const std::string& name) const;
  /// Those that were looked up so far, by rank.
  [[nodiscard]] const std::map<std::size_t, const Declaration*>& used() const { return used_; }
  /// Throws InputError if a number such as 2e1 was met, which may mean twice a root.
  void refuse_numbers_like_roots() const;

 private:
  /// Where a piece stands: its text, and the arguments of the function being expanded.
  struct Context {
    const Parsed* source = nullptr;
    std::map<std::string, TermPtr> locals;
  };
  struct Mention {
    const Parsed* source = nullptr;
    const Syntax* piece = nullptr;
  };

  TermPtr bind(const Context& context, const Syntax& piece);
  TermPtr bind_number(const Context& context, const Syntax& piece);
  TermPtr bind_name(const Context& context, const Syntax& piece);
  TermPtr bind_call(const Context& context, const Syntax& piece);
  TermPtr bind_operator(const Context& context, const Syntax& piece, const Operator& form);
  /// f'(a, b) is the derivative of f in its first argument.
  TermPtr bind_primed(const Context& context, const Syntax& piece);
  std::size_t slot_for_variable(const Context& context, const Syntax& variable);
  TermPtr bind_derivative(const Context& context, const Syntax& piece);
  TermPtr expand(const Declaration& declaration, const Context& inside);
  TermPtr reference_to(const std::string& name, Mention mention);
  std::size_t new_slot(const std::string& name, TermPtr definition, Mention mention);

  const Scope* scope_;
  Model* model_;
  std::map<std::string, std::size_t> slots_;
  std::map<std::size_t, Mention> dummies_;
  std::map<std::size_t, const Declaration*> used_;
  std::set<const Declaration*> open_;
  std::optional<Mention> like_a_root_;
  std::deque<Syntax> kept_;  ///< Pieces of its own making, to which mentions may point.
  std::size_t pieces_ = 0;
  std::size_t level_ = 0;
};

}  // namespace ellcheck::audit
