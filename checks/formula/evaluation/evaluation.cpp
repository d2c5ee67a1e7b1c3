#include "checks/formula/evaluation/evaluation.hpp"

#include <algorithm>

#include "checks/formula/evaluation/growth.hpp"
#include "checks/formula/evaluation/limits.hpp"

namespace ellcheck::audit {
namespace {

Approximation literal(const Term& term, Bits precision) {
  Complex value{Real::zero(precision)};
  const bool exact_re = term.number.re.round_into(value.re);
  const bool exact_im = term.number.im.round_into(value.im);
  Approximation number = exact_re && exact_im && value.is_finite() ? Approximation{value}
                                                                   : Approximation::rounded(value);
  number.depth = term.order;
  return number;
}

}  // namespace

Evaluation::Evaluation(const Model& model, Calculator& calculator, const Site& site, Bits precision)
    : model_{&model},
      calculator_{&calculator},
      convention_{site.convention},
      precision_{precision},
      slots_(model.slots.size()) {
  for (std::size_t i = 0; i < site.choices.size(); ++i) {
    slots_[model.variables[i].slot] = value(*site.choices[i].term);
  }
}

Approximation Evaluation::value(const Term& term) {
  switch (term.kind) {
    case Term::Kind::number:
      calculator_->charge(0.5, precision_);
      return literal(term, precision_);
    case Term::Kind::pi:
      return Approximation::rounded(Real::pi(precision_));
    case Term::Kind::slot:
      if (!slots_[term.index]) {
        const TermPtr& definition = model_->slots[term.index].definition;
        if (!definition) return Approximation::without_value(Approximation::Kind::unknown);
        slots_[term.index] = value(*definition);
      }
      return *slots_[term.index];
    case Term::Kind::constant:
      return constant(term);
    case Term::Kind::call: {
      std::vector<Approximation> arguments;
      arguments.reserve(term.operands.size());
      for (const TermPtr& operand : term.operands) arguments.push_back(value(*operand));
      if (nesting_ == 0 && term.uses.any()) note_breaks(term, arguments);
      Approximation result = calculator_->call(*term.builtin, arguments, precision_);
      if (remarks_.motion_stop.empty()) remarks_.motion_stop = calculator_->why_stopped();
      if (result.precision() != precision_) result.mid = {result.mid, precision_};
      return result;
    }
    default:
      return calculus(term);
  }
}

Approximation Evaluation::constant(const Term& term) {
  const Approximation g2 = value(*term.operands[0]);
  const Approximation g3 = value(*term.operands[1]);
  Approximation result =
      calculator_->constant(term.index, g2, g3, convention_.get())
          .value_or(Approximation::without_value(Approximation::Kind::undefined));
  if (result.kind == Approximation::Kind::infinite && remarks_.infinite_constant.empty()) {
    remarks_.infinite_constant = lattice_constants.at(term.index);
  }
  return result;
}

void Evaluation::note_breaks(const Term& call, std::span<const Approximation> arguments) {
  using enum Elementary::Break;
  const auto* const* function = std::get_if<const Elementary*>(&call.builtin->action);
  const Elementary::Break breaks = function == nullptr ? nowhere : (*function)->breaks;
  if (breaks == nowhere || !arguments[0].is_finite()) return;
  remarks_.has_steps = remarks_.has_steps || breaks == in_steps || breaks == at_a_tie;
  if (breaks != at_a_tie && (call.operands[0]->uses.none() || is_whole_power(call))) return;
  const Complex& x = arguments[0].mid;
  const Real distance = breaks == at_a_tie   ? size_of(x - arguments[1].mid)
                        : breaks == at_units ? std::min(size_of(x - 1.0), size_of(x + 1.0))
                        : breaks == in_steps ? size_of(x - Complex{round(x.re)})
                                             : size_of(x);
  remarks_.clearance = std::min(remarks_.clearance.value_or(distance), distance);
}

Approximation Evaluation::operate(const Term& term, const UnaryFunction& body,
                                  const Approximation& first, const Approximation& last) {
  using enum Term::Kind;
  if (term.kind == integral) return integrate(body, first, last, precision_);
  if (term.kind == derivative) return differentiate(body, first, term.order, precision_);
  if (term.kind == substitution) return body(first);
  if (term.kind == growth) {
    Approximation power = growth_at(body, first, term.order, precision_);
    remarks_.lacks_order = remarks_.lacks_order || !power.is_finite();
    return power;
  }
  SeriesValue result = term.kind == limit
                           ? SeriesValue{limit_at(body, first, term.order, precision_)}
                       : term.kind == sum ? sum_of_terms(body, first, last, precision_)
                                          : product_of_terms(body, first, last, precision_);
  if (result.value.kind == Approximation::Kind::unknown) remarks_.lacks_convergence = true;
  if (result.is_slow) remarks_.has_slow_series = true;
  remarks_.divergence = std::max(remarks_.divergence, result.divergence);
  return std::move(result.value);
}

Approximation Evaluation::calculus(const Term& term) {
  const Approximation first = value(*term.operands[1]);
  const Approximation last = value(*term.operands.back());
  std::vector<std::pair<std::size_t, std::optional<Approximation>>> dependents;
  for (std::size_t slot = 0; slot < slots_.size(); ++slot) {
    const TermPtr& definition = model_->slots[slot].definition;
    if (slot == term.index || (definition && definition->uses[term.index]))
      dependents.emplace_back(slot, slots_[slot]);
  }
  const auto body = [&](const Approximation& x) {
    calculator_->charge(4, precision_);
    for (const auto& dependent : dependents) slots_[dependent.first].reset();
    slots_[term.index] = x;
    return value(*term.operands[0]);
  };
  ++nesting_;
  Approximation result = operate(term, body, first, last);
  --nesting_;
  for (auto& [slot, before] : dependents) slots_[slot] = std::move(before);
  return result;
}

}  // namespace ellcheck::audit
