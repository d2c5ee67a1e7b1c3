#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "checks/formula/evaluation/binder.hpp"
#include "checks/formula/evaluation/cut_points.hpp"
#include "checks/formula/language/tree.hpp"
#include "checks/support/errors.hpp"

namespace ellcheck::audit {
namespace {

/// Finds the free variables, and puts each after those that its range depends on.
class VariableFinder {
 public:
  VariableFinder(Binder& binder, Model& model) : binder_{&binder}, model_{&model} {}

  void include(const SlotSet& uses) {
    needed_ |= uses;
    std::vector<std::pair<std::size_t, std::size_t>> ranked;
    for (std::size_t slot = 0; slot < model_->slots.size(); ++slot) {
      if (!uses[slot] || model_->slots[slot].definition) continue;
      const Declaration* declaration = binder_->declaration_of(slot);
      const std::string& name = model_->slots[slot].name;
      // The invariants first, and variables without a range last, in the order of their letters.
      const std::size_t rank = declaration != nullptr ? 2 + declaration->rank
                               : name[0] == 'g'       ? static_cast<std::size_t>(name[1] - '2')
                                                : (1U << 24) + static_cast<std::size_t>(name[0]);
      ranked.emplace_back(rank, slot);
    }
    std::sort(ranked.begin(), ranked.end());
    for (const auto& entry : ranked) add(entry.second);
  }

  [[nodiscard]] bool needs(const std::string& name) const {
    const auto slot = binder_->slot_named(name);
    return slot && needed_[*slot];
  }

 private:
  void declare(Variable& variable, const Parsed& source, const Syntax& range) {
    using enum Variable::Domain;
    variable.domain = range.kind == Syntax::Kind::interval ? interval : list;
    variable.is_closed = range.is_closed;
    if (range.kind == Syntax::Kind::set) {
      const std::string& set = range.parts[1].text;
      if (set == "reals" || set == "complexes") {
        variable.domain = set == "reals" ? real : complex;
        return;
      }
      variable.endless =
          set == "integers" ? Variable::Endless::integers : Variable::Endless::naturals;
      for (const char* value : {"2", "1", "0", "3", "6"})
        variable.values.push_back(decimal_choice(value));
      for (const char* value : set == "integers" ? std::array{"-1", "-4"} : std::array{"4", "11"})
        variable.values.push_back(decimal_choice(value));
    } else if (range.kind == Syntax::Kind::run) {
      const int last = whole_number(source, range.parts[2]);
      for (int n = whole_number(source, range.parts[1]); n <= last; ++n)
        variable.values.push_back(decimal_choice(std::to_string(n)));
      if (variable.values.empty()) source.complain(range.begin, "the numbers must run upwards");
    } else {
      for (std::size_t i = 1; i < range.parts.size(); ++i) {
        const TermPtr term = binder_->bind(source, range.parts[i]);
        include(term->uses);
        variable.values.push_back({source.text_of(range.parts[i]), term});
      }
    }
  }

  static int whole_number(const Parsed& source, const Syntax& piece) {
    const std::string text = native_text(piece);
    const std::string digits = text.substr(text[0] == '-' ? 1 : 0);
    if (digits.size() > 3 || digits.find_first_not_of("0123456789") != std::string::npos)
      source.complain(piece.begin, "expected a whole number from -999 to 999");
    return std::stoi(text);
  }

  void add(std::size_t slot) {
    if (placed_[slot]) return;
    Variable variable{.name = model_->slots[slot].name, .slot = slot, .is_default = true};
    if (const Declaration* declaration = binder_->declaration_of(slot)) {
      const Syntax& syntax = *declaration->syntax;
      if (open_[slot]) {
        declaration->source->complain(
            syntax.begin, fmt::format("the range of '{}' depends on itself", variable.name));
      }
      open_.set(slot);
      variable.is_default = declaration->origin == Declaration::Origin::standard;
      declare(variable, *declaration->source, syntax);
    } else if (variable.name == "z" || variable.name == "v") {
      variable.domain = Variable::Domain::complex;
    }
    placed_.set(slot);
    model_->variables.push_back(std::move(variable));
  }

  Binder* binder_;
  Model* model_;
  SlotSet needed_;
  SlotSet open_;
  SlotSet placed_;
};

/// Where formulas tend to break: zeros, poles, quarter and half-periods, and far from the origin.
/// Each list is named for what a formula must use to get it.
const Parsed& landmark_lists(bool complex) {
  static const Parsed on_the_line = parse_ranges(
      "m in {K(m), -K(m), 2*K(m)}, k in {K(k^2), -K(k^2), 2*K(k^2)}, g2 in {W, W/2, 2*W + 1e-9},"
      "any in {0, 1, -1, 0.5, pi/2, -pi/2, pi, 1e-9, 37.3, -120.7}");
  static const Parsed in_the_plane = parse_ranges(
      "m in {K(m), i*Kprime(m), K(m) + i*Kprime(m), i*Kprime(m) + 1e-9},"
      "k in {K(k^2), i*Kprime(k^2), K(k^2) + i*Kprime(k^2)},"
      "g2 in {W, i*H, W + i*H, (W + i*H)/2, 2*W + 1e-9*i},"
      "any in {0, 0.61, -1.37, 0.83*i, -1.19*i, 1e-9 + 2e-9*i, 17.3 - 11.9*i}");
  return complex ? in_the_plane : on_the_line;
}

void add_landmarks(Model& model, Binder& binder, const Scope& scope, const VariableFinder& finder) {
  SlotSet later;
  for (auto variable = model.variables.rbegin(); variable != model.variables.rend(); ++variable) {
    later.set(variable->slot);
    if (variable->domain == Variable::Domain::list ||
        variable->domain == Variable::Domain::invariant)
      continue;
    for (const std::string& text : cut_points(scope, variable->name)) {
      try {
        const Parsed point = parse_expression(text);
        TermPtr term = binder.bind(point, point.tree.parts[0]);
        if ((term->uses & later).none()) variable->cut_points.push_back({text, std::move(term)});
      } catch (const InputError&) {
        // The formula has its own function of that name, or is at the limit of its size.
      }
    }
    const Parsed& lists = landmark_lists(variable->domain == Variable::Domain::complex);
    for (const Syntax& list : lists.tree.parts) {
      const std::string& name = list.parts[0].text;
      const bool redefined =
          name != "g2" ? scope.function("K") != nullptr || scope.function("Kprime") != nullptr
                       : scope.value("W") != nullptr || scope.value("H") != nullptr;
      if (name == "k" && finder.needs("m")) continue;
      if (name != "any" && (redefined || !finder.needs(name))) continue;
      for (std::size_t i = 1; i < list.parts.size(); ++i) {
        TermPtr term = binder.bind(lists, list.parts[i]);
        if ((term->uses & later).none())
          variable->landmarks.push_back({lists.text_of(list.parts[i]), std::move(term)});
      }
    }
  }
}

}  // namespace

Model compile(const Problem& problem) {
  const Scope scope{problem};
  const Parsed& formula = scope.formula();
  Model model{.system = problem.system};
  Binder binder{scope, model};
  SlotSet uses;
  for (const Syntax& chain : formula.tree.parts) {
    if (chain.kind != Syntax::Kind::chain) continue;
    TermPtr left = binder.bind(formula, chain.parts[0]);
    for (std::size_t i = 1; i < chain.parts.size(); i += 2) {
      const TermPtr right = binder.bind(formula, chain.parts[i + 1]);
      const std::string& sign = chain.parts[i].text;
      model.relations.push_back({left, sign == "==" ? "=" : sign, right});
      uses |= left->uses | right->uses;
      left = right;
    }
  }

  for (const Declaration& condition : scope.conditions()) {
    const std::vector<Syntax>& parts = condition.syntax->parts;
    const TermPtr left = binder.bind(*condition.source, parts[0]);
    const TermPtr right = binder.bind(*condition.source, parts[2]);
    model.conditions.push_back(
        {left, parts[1].text, right, condition.source->text_of(*condition.syntax)});
    uses |= left->uses | right->uses;
    if (condition.origin == Declaration::Origin::given)
      model.used.push_back({true, condition.source->text_of(*condition.syntax)});
  }

  VariableFinder finder{binder, model};
  finder.include(uses);
  if (finder.needs("g2") || finder.needs("g3")) {
    static const Parsed invariants = parse_formula("g2 = g3");
    model.g2 = binder.bind(invariants, invariants.tree.parts[0].parts[0]);
    model.g3 = binder.bind(invariants, invariants.tree.parts[0].parts[2]);
    finder.include(model.g2->uses | model.g3->uses);
    binder.refuse_numbers_like_roots();
    if (scope.value("g2") == nullptr && scope.value("g3") == nullptr) {
      for (Variable& variable : model.variables) {
        if (variable.name == "g2" || variable.name == "g3")
          variable.domain = Variable::Domain::invariant;
      }
    }
  }
  for (const auto& [rank, declaration] : binder.used()) {
    if (declaration->origin != Declaration::Origin::given) continue;
    model.used.push_back({declaration->syntax->kind != Syntax::Kind::definition,
                          declaration->source->text_of(*declaration->syntax)});
  }
  for (Variable& variable : model.variables) {
    if (std::ranges::count(problem.defaults, variable.name) > 0) variable.is_default = true;
  }
  model.unused = scope.names_beyond(binder.used());
  add_landmarks(model, binder, scope, finder);
  return model;
}

}  // namespace ellcheck::audit
