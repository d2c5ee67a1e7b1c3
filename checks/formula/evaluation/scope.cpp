#include "checks/formula/evaluation/scope.hpp"

#include <fmt/format.h>

#include "checks/formula/equations/equations.hpp"
#include "checks/formula/evaluation/binder.hpp"
#include "checks/formula/language/tree.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::audit {
namespace {

/// The ways to call a built-in function: "E(m)", "E(phi, m)".
std::vector<std::string> signatures(std::string_view spelling, const Equations* system) {
  if (system != nullptr && system->motion_named(spelling) != nullptr)
    return system->calls(spelling);
  const std::string_view name = usual_spelling(spelling);
  std::vector<std::string> found;
  for (const Operator& form : operators()) {
    if (form.name == name) found.emplace_back(form.signature);
  }
  for (const Builtin& builtin : builtins()) {
    if (builtin.name != name) continue;
    if (builtin.takes_invariants()) found.push_back(builtin.name + "(z)");
    found.push_back(fmt::format("{}({})", name, join(builtin.arguments, ", ")));
  }
  return found;
}

}  // namespace

Scope::Scope(const Problem& problem) : system_{problem.system.get()} {
  using enum Declaration::Origin;
  static const Parsed standard_range = parse_ranges("m in 0..1");
  static const Parsed standard_definition = parse_definitions(
      "Delta = g2^3 - 27*g3^2, I = i, e = exp(1), deg = pi/180, omega1 = w1, omega2 = w2, omega3 = "
      "w3");
  texts_.push_back(parse_formula(problem.formula));
  declare(standard_range, standard);
  declare(standard_definition, standard);
  for (const auto& [is_range, text] : problem.given) {
    declare(texts_.emplace_back(is_range ? parse_ranges(text) : parse_definitions(text)), given);
  }
  declare(texts_.front(), Declaration::Origin::formula);
  for (const std::string& text : problem.at)
    declare(texts_.emplace_back(parse_definitions(text)), fixed);
}

void Scope::declare(const Parsed& text, Declaration::Origin origin) {
  for (const Syntax& clause : text.tree.parts) {
    if (clause.kind == Syntax::Kind::condition) conditions_.push_back({&text, &clause, origin});
    if (!declares_name(clause)) continue;
    const Syntax& head = clause.parts[0];
    if (head.text == "i" || head.text == "pi" || head.text == "inf") {
      text.complain(head.begin, fmt::format("'{}' is a constant", head.text));
    }
    for (const Syntax& parameter : head.parts) {
      if (parameter.kind != Syntax::Kind::name) text.complain(parameter.begin, "expected a name");
    }
    auto& names = head.kind == Syntax::Kind::call ? functions_ : values_;
    names[head.text] = {&text, &clause, origin, ++ranks_};
  }
}

const Declaration* Scope::value(const std::string& name) const {
  const auto found = values_.find(name);
  return found == values_.end() ? nullptr : &found->second;
}

const Declaration* Scope::function(const std::string& name) const {
  const auto found = functions_.find(name);
  return found == functions_.end() ? nullptr : &found->second;
}

const Builtin* Scope::builtin(std::string_view name, std::size_t arity) const {
  const Builtin* motion = system_ == nullptr ? nullptr : system_->motion_named(name);
  if (motion == nullptr) return find_builtin(name, arity);
  return motion->arguments.size() == arity ? motion : nullptr;
}

std::vector<std::string> Scope::names_beyond(
    const std::map<std::size_t, const Declaration*>& ranks) const {
  std::vector<std::string> names;
  for (const auto* declarations : {&values_, &functions_}) {
    for (const auto& [name, declaration] : *declarations) {
      if (declaration.origin != Declaration::Origin::standard && !ranks.contains(declaration.rank))
        names.push_back(name);
    }
  }
  return names;
}

void Scope::refuse_value(const Parsed& source, const Syntax& name) const {
  const std::vector<std::string> calls = signatures(name.text, system_);
  if (!calls.empty()) {
    source.complain(name.begin,
                    fmt::format("'{}' is a function: write {}", name.text, join(calls, " or ")));
  }
  std::vector<std::string> known{"g2", "g3", "pi", "inf", "z", "v", "u", "x", "t"};
  known.insert(known.end(), lattice_constants.begin(), lattice_constants.end());
  for (const auto& entry : values_) known.push_back(entry.first);
  std::string hint = name.text.size() > 1 ? suggestion(name.text, known) : "";
  if (hint.empty()) hint = "; define it with 'where', or give it a range with 'for'";
  source.complain(name.begin, fmt::format("unknown name '{}'{}", printable(name.text, 40), hint));
}

void Scope::refuse_call(const Parsed& source, const Syntax& call) const {
  std::vector<std::string> calls = signatures(call.text, system_);
  if (const Declaration* own = function(call.text)) calls = {own->source->text_of(own->head())};
  if (!calls.empty()) {
    source.complain(call.begin,
                    fmt::format("wrong number of arguments: write {}", join(calls, " or ")));
  }
  std::vector<std::string> known;
  known.reserve(functions_.size());
  for (const auto& entry : functions_) known.push_back(entry.first);
  // The elliptic functions come late in the list, and are the likelier to be meant.
  for (auto builtin = builtins().rbegin(); builtin != builtins().rend(); ++builtin) {
    if (builtin->arguments.size() >= call.parts.size() && builtin->name[0] >= 'A')
      known.push_back(builtin->name);
  }
  for (const Operator& form : operators()) known.emplace_back(form.name);
  std::string hint = suggestion(call.text, known);
  if (call.text.find('.') != std::string::npos) {
    if (system_ != nullptr) hint = "; the system has " + join(system_->calls(), ", ");
    if (hint.empty()) hint = "; a system of your own needs --system FILE";
  }
  if (hint.empty() && call.parts.size() == 1) hint = "; a product needs '*'";
  source.complain(call.begin,
                  fmt::format("unknown function '{}'{}", printable(call.text, 40), hint));
}

}  // namespace ellcheck::audit
