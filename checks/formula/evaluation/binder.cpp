#include "checks/formula/evaluation/binder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "checks/catalogue/number.hpp"

namespace ellcheck::audit {
namespace {

/// Once definitions are written out.
constexpr std::size_t most_pieces = 20000;
constexpr std::size_t greatest_height = 400;

}  // namespace

TermPtr finished(Term term) {
  for (const TermPtr& operand : term.operands) {
    term.uses |= operand->uses;
    term.height = std::max(term.height, operand->height + 1);
  }
  return std::make_shared<const Term>(std::move(term));
}

bool is_standard_variable(std::string_view name) {
  return name == "g2" || name == "g3" ||
         (name.size() == 1 && std::string_view{"zvuxt"}.find(name) != std::string_view::npos);
}

Choice decimal_choice(const std::string& text) {
  return {text, finished({.number = exact_value(read_number(text).value())})};
}

TermPtr Binder::bind(const Parsed& source, const Syntax& piece) {
  return bind(Context{&source}, piece);
}

TermPtr Binder::bind(const Context& context, const Syntax& piece) {
  const auto require = [&](bool small_enough) {
    if (small_enough) return;
    context.source->complain(piece.begin,
                             fmt::format("with its definitions written out, a formula is limited "
                                         "to {} pieces and {} operations in a row",
                                         most_pieces, greatest_height));
  };
  require(++pieces_ <= most_pieces && ++level_ <= greatest_height);
  TermPtr term = piece.kind == Syntax::Kind::number  ? bind_number(context, piece)
                 : piece.kind == Syntax::Kind::name  ? bind_name(context, piece)
                 : piece.kind == Syntax::Kind::group ? bind(context, piece.parts[0])
                                                     : bind_call(context, piece);
  --level_;
  require(term->height <= greatest_height);
  return term;
}

TermPtr Binder::bind_number(const Context& context, const Syntax& piece) {
  const std::string& text = piece.text;
  const auto number = read_number(text);
  if (!number) context.source->complain(piece.begin, why_not_a_number(text));
  if (text.ends_with("e1") || text.ends_with("e2") || text.ends_with("e3"))
    like_a_root_ = {context.source, &piece};
  const std::size_t digits = std::min(text.find_first_of("eE"), text.size());
  return finished({.order = static_cast<int>(digits * 10 / 3), .number = exact_value(*number)});
}

TermPtr Binder::bind_name(const Context& context, const Syntax& piece) {
  const std::string& name = piece.text;
  if (const auto local = context.locals.find(name); local != context.locals.end())
    return local->second;
  if (name == "pi") return finished({.kind = Term::Kind::pi});
  if (name == "i") return finished({.number = std::complex<double>{0, 1}});
  if (name == "inf") {
    model_->names_infinity = true;
    return finished({.number = HUGE_VAL});
  }
  const Mention mention{context.source, &piece};
  if (scope_->value(name) != nullptr || slots_.contains(name) || is_standard_variable(name)) {
    return reference_to(name, mention);
  }
  const auto* const constant = std::find(lattice_constants.begin(), lattice_constants.end(), name);
  if (constant == lattice_constants.end()) scope_->refuse_value(*context.source, piece);
  const auto index = static_cast<std::size_t>(constant - lattice_constants.begin());
  if (index < labelled_constants) model_->labels.set(index);
  return finished(
      {Term::Kind::constant, {reference_to("g2", mention), reference_to("g3", mention)}, index});
}

TermPtr Binder::reference_to(const std::string& name, Mention mention) {
  if (!slots_.contains(name)) {
    const Declaration* declaration = scope_->value(name);
    TermPtr definition;
    if (declaration != nullptr) {
      used_[declaration->rank] = declaration;
      if (declaration->syntax->kind == Syntax::Kind::definition &&
          declaration->origin != Declaration::Origin::fixed) {
        definition = expand(*declaration, {declaration->source});
      }
    }
    slots_[name] = new_slot(name, std::move(definition), mention);
  }
  Term term{.kind = Term::Kind::slot, .index = slots_.at(name)};
  if (const TermPtr& definition = model_->slots[term.index].definition) {
    term.uses = definition->uses;
    term.height = definition->height + 1;
  }
  term.uses.set(term.index);
  return finished(std::move(term));
}

std::size_t Binder::new_slot(const std::string& name, TermPtr definition, Mention mention) {
  if (model_->slots.size() == most_names) {
    mention.source->complain(mention.piece->begin,
                             fmt::format("a formula is limited to {} names", most_names));
  }
  model_->slots.push_back({name, std::move(definition)});
  return model_->slots.size() - 1;
}

TermPtr Binder::expand(const Declaration& declaration, const Context& inside) {
  if (!open_.insert(&declaration).second) {
    declaration.source->complain(
        declaration.head().begin,
        fmt::format("'{}' is defined in terms of itself", declaration.head().text));
  }
  TermPtr term = bind(inside, declaration.syntax->parts[1]);
  open_.erase(&declaration);
  return term;
}

TermPtr Binder::bind_call(const Context& context, const Syntax& piece) {
  const std::string_view name =
      piece.kind == Syntax::Kind::negation ? "-" : usual_spelling(piece.text);
  const Declaration* own = scope_->function(piece.text);
  const std::size_t arity = piece.parts.size();
  for (const Operator& form : operators()) {
    if (own == nullptr && form.name == name && form.arity == arity)
      return bind_operator(context, piece, form);
  }
  if (own == nullptr && name.ends_with('\'')) return bind_primed(context, piece);

  const auto* const constant = std::find(lattice_constants.begin(), lattice_constants.end(), name);
  if (own == nullptr && arity == 2 && constant != lattice_constants.end()) {
    const auto index = static_cast<std::size_t>(constant - lattice_constants.begin());
    Term other{Term::Kind::constant,
               {bind(context, piece.parts[0]), bind(context, piece.parts[1])},
               index};
    if (index < labelled_constants) {
      // Conventions belong to the cells of a lattice.
      other.uses = reference_to("g2", {context.source, &piece})->uses;
      model_->labels.set(index);
      model_->labels_other_lattices = true;
    }
    return finished(std::move(other));
  }

  const Builtin* builtin = scope_->builtin(name, arity);
  if (builtin == nullptr && arity == 1) {
    builtin = find_builtin(name, 3);
    if (builtin != nullptr && !builtin->takes_invariants()) builtin = nullptr;
  }
  if (own != nullptr ? own->head().parts.size() != arity : builtin == nullptr) {
    scope_->refuse_call(*context.source, piece);
  }
  Term call{.kind = Term::Kind::call, .builtin = builtin};
  for (const Syntax& part : piece.parts) call.operands.push_back(bind(context, part));
  if (own != nullptr) {
    used_[own->rank] = own;
    Context inside{own->source};
    for (std::size_t i = 0; i < arity; ++i)
      inside.locals[own->head().parts[i].text] = call.operands[i];
    return expand(*own, inside);
  }
  if (builtin->arguments.size() != arity) {
    for (const char* invariant : {"g2", "g3"})
      call.operands.push_back(reference_to(invariant, {context.source, &piece}));
  }
  model_->is_costly = model_->is_costly || builtin->is_motion();
  return finished(std::move(call));
}

const Declaration* Binder::declaration_of(std::size_t slot) const {
  if (const auto dummy = dummies_.find(slot); dummy != dummies_.end()) {
    const auto [source, piece] = dummy->second;
    source->complain(
        piece->begin,
        fmt::format("'{}' is also used outside this integral or sum, where it has no range",
                    piece->text));
  }
  return scope_->value(model_->slots[slot].name);
}

std::optional<std::size_t> Binder::slot_named(const std::string& name) const {
  const auto found = slots_.find(name);
  return found == slots_.end() ? std::nullopt : std::optional{found->second};
}

void Binder::refuse_numbers_like_roots() const {
  if (!like_a_root_) return;
  const std::string& text = like_a_root_->piece->text;
  like_a_root_->source->complain(
      like_a_root_->piece->begin,
      fmt::format("'{2}' is ambiguous: write {0}*e{1} for the root, or {0}e+{1} for the number",
                  text.substr(0, text.size() - 2), text.back(), text));
}

}  // namespace ellcheck::audit
