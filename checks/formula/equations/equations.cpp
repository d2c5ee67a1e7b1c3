#include "checks/formula/equations/equations.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "checks/formula/equations/term_maker.hpp"
#include "checks/formula/language/tree.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

using audit::Syntax;
using reference::Real;

/// Of variables, of parameters and of conserved quantities.
constexpr std::size_t most_of_a_kind = 60;

bool is_plain_name(const Syntax& piece) {
  return piece.kind == Syntax::Kind::name && piece.text.find_first_of(".'") == std::string::npos;
}

}  // namespace

Equations::Equations(SystemText text) : text_{std::move(text)} {
  for (const auto* list : {&text_.parameters, &text_.conserved}) {
    if (list->size() <= most_of_a_kind) continue;
    refuse(list->back().value.number,
           fmt::format("a system may have {0} parameters and {0} conserved quantities",
                       most_of_a_kind));
  }
  for (SystemText::Named& parameter : text_.parameters) read_parameter(parameter);
  for (const SystemText::Line& line : text_.equations) read_equations(line);
  if (columns_.empty()) refuse(0, "there is no equation such as \"x' = v\" or \"x'' = -x\"");
  for (const Column& column : columns_) {
    const std::string start = column.name + "0";
    if (std::ranges::count(text_.parameters, start, &SystemText::Named::name) == 0) continue;
    refuse(names_.at(start).line,
           fmt::format("'{}' names the start of {}, which is given with the command; a parameter "
                       "needs another name",
                       start, column.name));
  }
  for (const auto& [name, line] : text_.conserved) {
    Piece formula = parsed(line, audit::parse_expression);
    formula.syntax = formula.syntax->parts.data();
    conserved_.push_back({name, formula});
  }
  try_out();
  list_motions();
}

void Equations::refuse(std::size_t line, std::string_view problem) const {
  throw InputError{fmt::format("{}{}: {}", printable(text_.file.empty() ? text_.name : text_.file),
                               line == 0 ? "" : fmt::format(", line {}", line), problem)};
}

void Equations::refuse(const Piece& piece, std::string_view problem) const {
  try {
    piece.source->complain(piece.syntax->begin, problem);
  } catch (const InputError& error) {
    refuse(piece.line, error.what());
  }
}

Equations::Piece Equations::parsed(const SystemText::Line& line,
                                   audit::Parsed (*parse)(std::string_view, audit::Dialect)) {
  const std::string quoted = '"' + printable(line.text, 60) + '"';
  try {
    audit::Parsed& source = sources_.emplace_back(parse(line.text, audit::Dialect::native));
    source.label = quoted;
    return {&source, &source.tree, line.number};
  } catch (const InputError& error) {
    refuse(line.number, fmt::format("in {}, {}", quoted, error.what()));
  }
}

void Equations::claim(const std::string& name, const Piece& where) {
  if (name == "t") refuse(where, "'t' is the time");
  if (name == "pi" || name == "inf") refuse(where, fmt::format("'{}' is a constant", name));
  if (const auto [other, is_new] = names_.emplace(name, where); !is_new) {
    const std::size_t line = other->second.line;
    refuse(where, fmt::format("'{}' has a meaning already{}", printable(name, 40),
                              line == 0 ? "" : fmt::format(", from line {}", line)));
  }
}

void Equations::read_parameter(SystemText::Named& parameter) {
  Piece name = parsed({parameter.name, parameter.value.number}, audit::parse_expression);
  name.syntax = name.syntax->parts.data();
  if (!is_plain_name(*name.syntax)) refuse(name, "a parameter's name has letters, digits and _");
  parameter.name = name.syntax->text;
  if (parameter.name == "i" || parameter.name == "t0" || parameter.name == "dt") {
    refuse(name.line,
           fmt::format("a parameter cannot be called '{}': i is the imaginary unit, t0 the "
                       "time of the start, and dt the step of a run",
                       parameter.name));
  }
  claim(parameter.name, name);
}

void Equations::read_equations(const SystemText::Line& line) {
  const Piece whole = parsed(line, audit::parse_formula);
  const auto piece = [&](const Syntax& syntax) { return Piece{whole.source, &syntax, whole.line}; };
  for (const Syntax& part : whole.syntax->parts) {
    const bool is_equation =
        part.kind == Syntax::Kind::chain && part.parts.size() == 3 && audit::is_equation(part);
    if (!is_equation && part.kind != Syntax::Kind::definition)
      refuse(piece(part), "expected one equation, with a single '='");
    define({piece(part.parts.front()), piece(part.parts.back())});
  }
}

void Equations::define(const Definition& definition) {
  const Syntax& head = *definition.head.syntax;
  const std::string stem = head.text.substr(0, head.text.find('\''));
  const std::size_t order = head.text.size() - stem.size();
  const bool is_function = head.kind == Syntax::Kind::call && order == 0 &&
                           std::ranges::all_of(head.parts, is_plain_name);
  if ((head.kind != Syntax::Kind::name && !is_function) || stem.find('.') != std::string::npos) {
    refuse(definition.head,
           "the left side must be a rate alone, such as x' or x'', or a name to define");
  }
  if (order > 2) {
    refuse(definition.head, fmt::format("the order of {} is above 2: name its rate, and give that "
                                        "an equation",
                                        printable(head.text, 40)));
  }
  const std::string key = is_function ? stem + "()" : head.text;
  // Each equation may repeat a 'where'.
  if (const auto known = definitions_.find(key);
      known != definitions_.end() && order == 0 &&
      native_text(*known->second.head.syntax) == native_text(head) &&
      native_text(*known->second.value.syntax) == native_text(*definition.value.syntax))
    return;
  claim(is_function ? key : stem, definition.head);
  definitions_[key] = definition;
  if (order == 1) columns_.push_back({stem, key});
  if (order == 2) {
    claim(stem + "dot", definition.head);
    columns_.insert(columns_.end(), {{stem, stem + "dot"}, {stem + "dot", key, stem}});
  }
  if (columns_.size() > most_of_a_kind)
    refuse(definition.head.line, fmt::format("a system may have {} variables", most_of_a_kind));
}

std::vector<std::string> Equations::variable_names() const {
  std::vector<std::string> names(columns_.size() + 1, "t");
  std::ranges::transform(columns_, names.begin(), &Column::name);
  return names;
}

/// Finds every unknown name, and what each part needs.
void Equations::try_out() {
  const std::vector<Real> parameters(text_.parameters.size(), Real{1, 53});
  const std::vector<std::string> variables = variable_names();
  TermMaker rates{*this, parameters, variables};
  for (const Column& column : columns_) std::ignore = rates.term_named(column.rate);
  std::set<std::string> used = rates.used();
  mentions_time_ = used.contains("t");
  for (Quantity& quantity : conserved_) {
    TermMaker maker{*this, parameters, variables};
    std::ignore = maker.term_of(quantity.formula);
    std::ranges::copy_if(variables, std::back_inserter(quantity.columns),
                         [&](const std::string& name) { return maker.used().contains(name); });
    if (quantity.columns.empty() || quantity.columns[0] == "t")
      refuse(quantity.formula,
             fmt::format("'{}' depends on no variable", printable(quantity.name, 40)));
    used.insert(maker.used().begin(), maker.used().end());
  }
  for (const auto& [name, definition] : definitions_) {
    if (used.contains(name)) continue;
    refuse(definition.head, fmt::format("nothing uses '{0}'; an equation for it starts with {0}' =",
                                        printable(definition.head.syntax->text, 40)));
  }
}

std::map<std::string, std::string> Equations::column_aliases() const {
  const auto is_rate = [](const Column& column) { return !column.rate_of.empty(); };
  std::map<std::string, std::string> aliases;
  for (const Column& column : columns_) {
    if (!is_rate(column)) continue;
    aliases[column.rate_of + "'"] = aliases["v" + column.rate_of] = column.name;
    if (std::ranges::count_if(columns_, is_rate) == 1) aliases["v"] = column.name;
  }
  std::erase_if(aliases, [&](const auto& alias) {
    return names_.contains(alias.first) || names_.contains(alias.first + "0");
  });
  return aliases;
}

void Equations::list_motions() {
  std::string prefix = text_.name + ".";
  std::ranges::replace(prefix, '-', '_');
  std::vector<std::string> arguments{"t"};
  for (const Column& column : columns_) arguments.push_back(column.name + "0");
  for (const SystemText::Named& parameter : text_.parameters) arguments.push_back(parameter.name);
  const auto add = [&](const std::string& name, const std::string& column) {
    const auto place = std::ranges::find(columns_, column, &Column::name) - columns_.begin();
    motions_.push_back(
        {prefix + name, arguments, audit::DeclaredColumn{this, static_cast<std::size_t>(place)}});
  };
  for (const Column& column : columns_) add(column.name, column.name);
  for (const auto& [alias, column] : column_aliases()) add(alias, column);
}

const audit::Builtin* Equations::motion_named(std::string_view name) const {
  const auto found = std::ranges::find(motions_, name, &audit::Builtin::name);
  return found == motions_.end() ? nullptr : &*found;
}

std::vector<std::string> Equations::calls(std::string_view name) const {
  const std::string arguments =
      join(std::span{motions_.front().arguments}.first(1 + columns_.size()), ", ");
  std::vector<std::string> found;
  for (std::size_t i = 0; i < motions_.size(); ++i) {
    if (name.empty() ? i < columns_.size() : motions_[i].name == name)
      found.push_back(fmt::format("{}({})", motions_[i].name, arguments));
  }
  return found;
}

reference::ode::Problem Equations::problem(std::span<const Real> parameters,
                                           std::span<const Real> start, const Real& t0) const {
  reference::ode::Problem problem{.start = {start.begin(), start.end()}, .is_foreign = true};
  const std::vector<std::string> variables = variable_names();
  TermMaker maker{*this, parameters, variables};
  for (const Column& column : columns_) {
    problem.rates.push_back(maker.term_named(column.rate));
    problem.outputs.push_back(maker.term_named(column.name));
  }
  if (mentions_time_) {
    problem.start.emplace_back(t0);
    problem.rates.emplace_back(1);
  }
  return problem;
}

reference::ode::Term Equations::term_of(const Quantity& quantity,
                                        std::span<const Real> parameters) const {
  return TermMaker{*this, parameters, quantity.columns}.term_of(quantity.formula);
}

std::string Equations::describe(const reference::ode::Stop& stop, double t0) const {
  using enum reference::ode::Stop::Cause;
  const std::string name = stop.variable < columns_.size() ? columns_[stop.variable].name : "t";
  const double time = stop.time + t0;
  switch (stop.cause) {
    case blow_up:
      return fmt::format(
          "the motion blows up at t = {:.15g}, where the rate of {} grows without bound", time,
          name);
    case singularity:
      return fmt::format("the equations are singular at t = {:.15g}, or have no real value there",
                         time);
    case overflow:
      return fmt::format("{} passes 1e300 after t = {:.6g}", name, time);
    case sticking:
      return fmt::format("the motion sticks to a jump of its equations at t = {:.15g}", time);
    case dissent:
      return fmt::format("Odeint does not confirm the integration after t = {:.6g}", time);
    case sensitivity:
      return fmt::format("the motion is too sensitive to be settled at t = {:.6g}", time);
    case work:
      break;
  }
  return fmt::format(
      "the integration reaches its limit on work at t = {:.6g}: the system is stiff "
      "or chaotic, or the time is long",
      time);
}

}  // namespace ellcheck
