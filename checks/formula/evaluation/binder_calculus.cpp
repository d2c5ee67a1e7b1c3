// The calls that have a variable of their own: integrals, sums, limits and derivatives.

#include <fmt/format.h>

#include <algorithm>

#include "checks/formula/evaluation/binder.hpp"
#include "checks/formula/language/tree.hpp"

namespace ellcheck::audit {
namespace {

constexpr int greatest_order = 6;

TermPtr slot_term(std::size_t slot) {
  return finished({.kind = Term::Kind::slot, .index = slot, .uses = SlotSet{}.set(slot)});
}

/// Its value depends on its variable only through the operands after the first.
TermPtr with_variable_bound(Term open) {
  Term term = *finished(std::move(open));
  term.uses[term.index] = std::any_of(term.operands.begin() + 1, term.operands.end(),
                                      [&](const TermPtr& end) { return end->uses[term.index]; });
  return std::make_shared<const Term>(std::move(term));
}

}  // namespace

std::span<const Operator> operators() {
  using enum Term::Kind;
  static const std::vector<Operator> all{{"diff", 2, "diff(f, x)", derivative},
                                         {"diff", 3, "diff(f, x, order)", derivative},
                                         {"int", 4, "int(f, s, from, to)", integral},
                                         {"sum", 4, "sum(f, n, from, to)", sum},
                                         {"prod", 4, "prod(f, n, from, to)", product},
                                         {"limit", 3, "limit(f, s, point)", limit},
                                         {"limit", 4, "limit(f, s, point, side)", limit},
                                         {"growth", 4, "growth(f, s, point, side)", growth},
                                         {"subs", 3, "subs(f, s, value)", substitution}};
  return all;
}

std::size_t Binder::slot_for_variable(const Context& context, const Syntax& variable) {
  // It shares the slot of its name, so that definitions in terms of that name follow it; unless
  // that would capture a function's argument, or hide a constant.
  const std::string& name = variable.text;
  const Mention mention{context.source, &variable};
  const bool declared = scope_->value(name) != nullptr || is_standard_variable(name);
  const bool constant = std::count(lattice_constants.begin(), lattice_constants.end(), name) > 0;
  const std::optional<std::size_t> shared =
      declared ? reference_to(name, mention)->index : slot_named(name);
  const bool captures =
      shared && std::any_of(context.locals.begin(), context.locals.end(), [&](const auto& local) {
        return local.first != name && local.second->uses[*shared];
      });
  if (shared && !captures) return *shared;
  const std::size_t slot = new_slot(name, nullptr, mention);
  dummies_[slot] = mention;
  model_->slots[slot].is_bound = true;
  if (!captures && !constant) slots_[name] = slot;
  return slot;
}

TermPtr Binder::bind_operator(const Context& context, const Syntax& piece, const Operator& form) {
  if (form.kind == Term::Kind::derivative) return bind_derivative(context, piece);
  const Syntax& variable = piece.parts[1];
  if (variable.kind != Syntax::Kind::name) {
    context.source->complain(variable.begin,
                             fmt::format("expected the variable, as in {}", form.signature));
  }
  Term term{.kind = form.kind, .index = slot_for_variable(context, variable)};
  Context inside = context;
  inside.locals[variable.text] = slot_term(term.index);
  const bool named_infinity = model_->names_infinity;
  term.operands = {bind(inside, piece.parts[0]), bind(context, piece.parts[2])};
  if (form.signature.ends_with("side)")) {
    const std::string side = native_text(piece.parts[3]);
    if (side != "1" && side != "-1")
      context.source->complain(piece.parts[3].begin, "expected 1 for above, or -1 for below");
    term.order = side == "1" ? 1 : -1;
  } else if (form.arity == 4) {
    term.operands.push_back(bind(context, piece.parts[3]));
    const bool endless = mentions(piece.parts[2], "inf") || mentions(piece.parts[3], "inf");
    model_->is_costly = model_->is_costly || endless || form.kind == Term::Kind::integral;
  }
  model_->names_infinity = named_infinity;
  model_->is_asymptotic = model_->is_asymptotic || form.kind == Term::Kind::growth;
  return with_variable_bound(std::move(term));
}

TermPtr Binder::bind_derivative(const Context& context, const Syntax& piece) {
  const TermPtr variable = bind(context, piece.parts[1]);
  if (variable->kind != Term::Kind::slot) {
    context.source->complain(piece.parts[1].begin, "expected a variable, as in diff(f, x)");
  }
  const std::string order = piece.parts.size() == 3 ? piece.parts[2].text : "1";
  if (order.size() != 1 || order[0] < '1' || order[0] - '0' > greatest_order) {
    context.source->complain(piece.parts[2].begin,
                             fmt::format("expected an order from 1 to {}", greatest_order));
  }
  return finished({.kind = Term::Kind::derivative,
                   .operands = {bind(context, piece.parts[0]), variable},
                   .index = variable->index,
                   .order = order[0] - '0'});
}

TermPtr Binder::bind_primed(const Context& context, const Syntax& piece) {
  Syntax plain = piece;
  plain.text.erase(plain.text.find('\''));
  const auto order = static_cast<int>(piece.text.size() - plain.text.size());
  if (order > greatest_order)
    context.source->complain(piece.begin,
                             fmt::format("expected at most {} primes", greatest_order));
  // No formula can name this variable.
  plain.parts[0] = name_node(" argument");
  const std::size_t slot = new_slot(plain.parts[0].text, nullptr, {context.source, &piece});
  model_->slots[slot].is_bound = true;
  Context inside = context;
  inside.locals[plain.parts[0].text] = slot_term(slot);
  const TermPtr body = bind(inside, kept_.emplace_back(std::move(plain)));
  return with_variable_bound({.kind = Term::Kind::derivative,
                              .operands = {body, bind(context, piece.parts[0])},
                              .index = slot,
                              .order = order});
}

}  // namespace ellcheck::audit
