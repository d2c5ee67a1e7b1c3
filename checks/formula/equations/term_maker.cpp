#include "checks/formula/equations/term_maker.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "checks/catalogue/number.hpp"
#include "checks/formula/evaluation/builtins.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

namespace ode = reference::ode;
using Operands = std::span<const ode::Term>;

/// Once definitions are written out.
constexpr std::size_t most_pieces = 5000;
constexpr std::size_t greatest_height = 400;
/// More than any integration uses.
constexpr reference::Bits constant_bits = 4096;

/// What is made of the reference's functions.
struct Compound {
  std::string_view name;
  std::size_t arity = 0;
  ode::Term (*make)(Operands) = nullptr;
};

// clang-format off
constexpr std::array<Compound, 14> compounds{{
    {"+", 2, [](Operands x) { return x[0] + x[1]; }},
    {"-", 2, [](Operands x) { return x[0] - x[1]; }},
    {"-", 1, [](Operands x) { return -x[0]; }},
    {"*", 2, [](Operands x) { return x[0] * x[1]; }},
    {"/", 2, [](Operands x) { return x[0] / x[1]; }},
    {"^", 2, [](Operands x) { return pow(x[0], x[1]); }},
    {"cot", 1, [](Operands x) { return cos(x[0]) / sin(x[0]); }},
    {"sec", 1, [](Operands x) { return 1 / cos(x[0]); }},
    {"csc", 1, [](Operands x) { return 1 / sin(x[0]); }},
    {"coth", 1, [](Operands x) { return 1 / call("tanh", x[0]); }},
    {"csch", 1, [](Operands x) { return 1 / call("sinh", x[0]); }},
    {"atan2", 2, [](Operands x) { return atan2(x[0], x[1]); }},
    {"min", 2, [](Operands x) { const ode::Term side = call("sign", x[0] - x[1]); return ((1 - side) * x[0] + (1 + side) * x[1]) * 0.5; }},
    {"max", 2, [](Operands x) { const ode::Term side = call("sign", x[0] - x[1]); return ((1 + side) * x[0] + (1 - side) * x[1]) * 0.5; }},
}};
// clang-format on

std::vector<std::string> functions_of_equations() {
  std::vector<std::string> names{ode::function_names().begin(), ode::function_names().end()};
  for (const Compound& compound : compounds) {
    if (compound.name.size() > 1) names.emplace_back(compound.name);
  }
  return names;
}

}  // namespace

TermMaker::TermMaker(const Equations& equations, std::span<const reference::Real> parameters,
                     std::span<const std::string> variables)
    : equations_{&equations} {
  for (std::size_t i = 0; i < parameters.size(); ++i)
    known_[equations.text().parameters[i].name] = {parameters[i]};
  for (std::size_t i = 0; i < variables.size(); ++i)
    known_[variables[i]] = {ode::Term::variable(i)};
}

ode::Term TermMaker::term_of(const Equations::Piece& formula) { return make(formula, {}).term; }

ode::Term TermMaker::term_named(const std::string& name) { return named(name, {}).term; }

TermMaker::Made TermMaker::make(const Equations::Piece& piece, const Locals& locals) {
  using enum audit::Syntax::Kind;
  const audit::Syntax& syntax = *piece.syntax;
  const auto require = [&](bool small_enough) {
    if (small_enough) return;
    equations_->refuse(piece.line,
                       fmt::format("with its definitions written out, a system is limited to "
                                   "{} pieces and {} operations in a row",
                                   most_pieces, greatest_height));
  };
  require(++pieces_ <= most_pieces && ++level_ <= greatest_height);
  std::vector<Made> parts;
  std::vector<ode::Term> operands;
  Made made;
  for (const audit::Syntax& part : syntax.parts) {
    operands.push_back(parts.emplace_back(make({piece.source, &part, piece.line}, locals)).term);
    made.height = std::max(made.height, parts.back().height + 1);
  }
  const auto own = equations_->definitions().find(syntax.text + "()");
  if (syntax.kind == name) {
    made = locals.contains(syntax.text) ? locals.at(syntax.text) : named(syntax.text, piece);
  } else if (syntax.kind == call && own != equations_->definitions().end()) {
    const auto& [source, head, line] = own->second.head;
    if (head->parts.size() != parts.size())
      equations_->refuse(piece,
                         "wrong number of arguments: write " + printable(source->text_of(*head)));
    Locals arguments;
    for (std::size_t i = 0; i < parts.size(); ++i) arguments[head->parts[i].text] = parts[i];
    made = expand(own->first, arguments);
  } else {
    made.term = syntax.kind == group ? operands[0]
                : parts.empty()      ? this->number(piece)
                                     : operate(piece, operands);
  }
  --level_;
  require(made.height <= greatest_height);
  return made;
}

TermMaker::Made TermMaker::named(const std::string& name, const Equations::Piece& mention) {
  used_.insert(name);
  if (const auto found = known_.find(name); found != known_.end()) return found->second;
  if (equations_->definitions().contains(name)) {
    const Made made = expand(name, {});
    return known_[name] = made;
  }
  for (const Equations::Column& column : equations_->columns()) {
    if (name == column.name + "'") return named(column.rate, mention);
  }
  if (name == "pi") return {reference::Real::pi(constant_bits)};
  if (name == "deg") return {reference::Real::pi(constant_bits) / 180};
  if (name == "e") return {ode::call("exp", 1)};
  if (name == "i") equations_->refuse(mention, "the equations are real, and have no 'i'");
  if (std::ranges::count(functions_of_equations(), audit::usual_spelling(name)) > 0)
    equations_->refuse(mention, fmt::format("'{0}' is a function: write {0}(...)", name));
  std::vector<std::string> names;
  for (const auto& entry : known_) names.push_back(entry.first);
  for (const auto& entry : equations_->definitions()) names.push_back(entry.first);
  const std::string hint = name.size() > 2 ? suggestion(name, names) : "";
  equations_->refuse(
      mention,
      fmt::format("unknown name '{}'{}", printable(name, 40),
                  hint.empty() ? "; give it an equation, or list it in 'parameters'" : hint));
}

TermMaker::Made TermMaker::expand(const std::string& key, const Locals& arguments) {
  const auto& [head, value] = equations_->definitions().at(key);
  used_.insert(key);
  if (!open_.insert(key).second)
    equations_->refuse(head, fmt::format("{} is defined in terms of itself", printable(key, 40)));
  Made made = make(value, arguments);
  open_.erase(key);
  return made;
}

ode::Term TermMaker::number(const Equations::Piece& piece) const {
  const auto written = read_number(piece.syntax->text);
  if (!written) equations_->refuse(piece, why_not_a_number(piece.syntax->text));
  const reference::Exact value = exact_value(*written);
  if (!value.is_real()) equations_->refuse(piece, "the equations are real; a product needs '*'");
  return value.re.rounded(constant_bits);
}

ode::Term TermMaker::operate(const Equations::Piece& piece, Operands operands) const {
  const std::string& text = piece.syntax->text;
  const std::string_view name =
      piece.syntax->kind == audit::Syntax::Kind::negation ? "-" : audit::usual_spelling(text);
  for (const Compound& compound : compounds) {
    if (compound.name == name && compound.arity == operands.size()) return compound.make(operands);
  }
  if (operands.size() == 1 && std::ranges::count(ode::function_names(), name) > 0)
    return call(name, operands[0]);
  const std::vector<std::string> functions = functions_of_equations();
  const std::string shown = printable(text, 40);
  if (std::ranges::count(functions, name) > 0)
    equations_->refuse(piece, fmt::format("wrong number of arguments for '{}'", shown));
  if (known_.contains(text) || equations_->definitions().contains(text)) {
    equations_->refuse(
        piece,
        fmt::format("'{0}' is no function: write {0} alone, or {0}*(...) for a product", shown));
  }
  const std::string hint = audit::is_function_name(name) ? "" : suggestion(name, functions);
  equations_->refuse(piece,
                     fmt::format("equations have no function '{}'{}", shown,
                                 hint.empty() ? "; they have " + join(functions, " ") : hint));
}

}  // namespace ellcheck
