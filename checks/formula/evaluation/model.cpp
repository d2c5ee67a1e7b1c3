#include "checks/formula/evaluation/model.hpp"

#include <set>

namespace ellcheck::audit {

bool is_infinite(const Choice& end) {
  const Term* term = end.term.get();
  if (term->builtin == find_builtin("-", 1)) term = term->operands[0].get();
  return !term->number.is_finite();
}

bool is_whole_power(const Term& call) {
  if (call.builtin->name != "^") return false;
  const Term* exponent = call.operands[1].get();
  if (exponent->builtin == find_builtin("-", 1)) exponent = exponent->operands[0].get();
  const Complex value = exponent->number.rounded(128);
  return exponent->kind == Term::Kind::number && value == Complex{round(value.re)};
}

void for_each_term(const Model& model, const std::function<void(const Term&)>& visit) {
  std::set<const Term*> seen;
  const std::function<void(const Term&)> walk = [&](const Term& term) {
    using enum Term::Kind;
    if (!seen.insert(&term).second) return;
    if (term.kind == slot && model.slots[term.index].definition)
      walk(*model.slots[term.index].definition);
    const bool is_of_values = term.kind == call || term.kind == constant;
    for (std::size_t i = is_of_values ? 0 : 1; i < term.operands.size(); ++i)
      walk(*term.operands[i]);
    visit(term);
  };
  for (const Relation& relation : model.relations) {
    walk(*relation.left);
    walk(*relation.right);
  }
}

}  // namespace ellcheck::audit
