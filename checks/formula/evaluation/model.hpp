#pragma once

#include <array>
#include <bitset>
#include <functional>
#include <memory>
#include <optional>
#include <reference/exact.hpp>
#include <string>
#include <vector>

#include "checks/formula/evaluation/builtins.hpp"
#include "checks/formula/language/problem.hpp"

namespace ellcheck::audit {

inline constexpr std::size_t most_names = 128;
using SlotSet = std::bitset<most_names>;

struct Term;
using TermPtr = std::shared_ptr<const Term>;

/// An expression whose names are resolved.
struct Term {
  enum class Kind {
    number,
    pi,
    slot,
    call,
    constant,    ///< Of the lattice whose invariants are the operands.
    derivative,  ///< Of the operand, with respect to a slot.
    integral,    ///< Of the first operand over a slot, between the other two.
    sum,         ///< Likewise.
    product,
    limit,  ///< Of the first operand, as a slot tends to the second.
    growth,
    substitution,
  };

  Kind kind = Kind::number;
  std::vector<TermPtr> operands;
  std::size_t index = 0;  ///< Of the slot, or in lattice_constants.
  const Builtin* builtin = nullptr;
  int order = 0;  ///< Of a derivative; a limit's side. For a number, the bits that its digits take.
  reference::Exact number;
  SlotSet uses;  ///< The slots that its value depends on, through definitions too.
  std::size_t height = 0;
};

/// A name that holds a value.
struct Slot {
  std::string name;
  TermPtr definition;     ///< None for a variable.
  bool is_bound = false;  ///< It was made for the variable of an integral, a sum or a limit.
};

/// A value of a variable, in words that can be read back.
struct Choice {
  std::string text;
  TermPtr term;
};

struct Variable {
  enum class Domain { invariant, real, complex, interval, list };
  /// What a list is only the start of.
  enum class Endless { no, naturals, integers };

  std::string name;
  std::size_t slot = 0;
  Domain domain = Domain::real;
  std::vector<Choice> values;       ///< The list, or the two ends of the interval.
  std::vector<Choice> landmarks;    ///< Special points, which may lie outside the interval.
  std::vector<Choice> cut_points;   ///< Likewise: where some function has a cut.
  std::array<bool, 2> is_closed{};  ///< Whether each end of the interval belongs to it.
  Endless endless = Endless::no;
  bool is_default = false;  ///< The range is ours: the problem states none.
};

struct Relation {
  TermPtr left;
  std::string sign;  ///< = != < <= > >=
  TermPtr right;
  std::string text;  ///< Of a condition, as it was typed.
};

/// A problem, ready to be evaluated.
struct Model {
  std::vector<Slot> slots;
  std::vector<Variable> variables;  ///< The free ones. Each depends only on those before it.
  std::vector<Relation> relations;
  std::vector<Relation> conditions;  ///< Nothing is claimed where one of these is not met.
  TermPtr g2;                        ///< None unless the formula is about a lattice.
  TermPtr g3;
  std::shared_ptr<const Equations> system;  ///< It owns the motions that the terms call.
  std::bitset<labelled_constants> labels;   ///< Those that it uses.
  std::vector<Problem::Given> used;         ///< The part of Problem::given that matters.
  std::vector<std::string> unused;          ///< Names that are declared, and do not matter.
  bool is_costly = false;                   ///< It has an integral, an infinite series or a motion.
  bool is_asymptotic = false;               ///< It has an O-term.
  bool names_infinity = false;
  bool labels_other_lattices = false;  ///< As e1(g2, -g3) does.
};

/// Throws InputError, with the column, for a fault in any of the texts.
[[nodiscard]] Model compile(const Problem& problem);

/// With the slots and the height that its operands give it.
[[nodiscard]] TermPtr finished(Term term);

/// Whether an end of an interval is inf or -inf.
[[nodiscard]] bool is_infinite(const Choice& end);

/// Whether a call is a power such as x^2 or x^-3, which has no cut.
[[nodiscard]] bool is_whole_power(const Term& call);

/// Visits each term of the relations once, those of definitions too. It does not enter the first
/// operand of a derivative, an integral, a sum or a limit, which has no one value.
void for_each_term(const Model& model, const std::function<void(const Term&)>& visit);

/// A decimal such as "0.25" or "1-2i".
[[nodiscard]] Choice decimal_choice(const std::string& text);

}  // namespace ellcheck::audit
