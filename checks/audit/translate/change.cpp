#include "checks/audit/translate/change.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "checks/audit/judge/judge.hpp"
#include "checks/audit/translate/checker.hpp"
#include "checks/audit/translate/labels.hpp"
#include "checks/audit/translate/squares.hpp"
#include "checks/audit/translate/theta_period.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::audit {
namespace {

constexpr double work_of_a_translation = 3e7;

struct Pole {
  std::string_view name;
  std::optional<bool> Change::*member;
  bool value;
};

constexpr std::array<Pole, 8> poles{{{"k", &Change::to_modulus, true},
                                     {"modulus", &Change::to_modulus, true},
                                     {"m", &Change::to_modulus, false},
                                     {"parameter", &Change::to_modulus, false},
                                     {"theta-period-1", &Change::to_period_1, true},
                                     {"theta-period-pi", &Change::to_period_1, false},
                                     {"squared-nome", &Change::to_squared_nome, true},
                                     {"nome", &Change::to_squared_nome, false}}};

const Pole* pole_named(std::string_view name) {
  const auto* const pole = std::ranges::find(poles, name, &Pole::name);
  return pole == poles.end() ? nullptr : pole;
}

Problem with_variant(Problem problem, Variant variant, bool has_it) {
  problem.reading.variants.erase(variant);
  if (has_it) problem.reading.variants.insert(variant);
  return problem;
}

/// The letters of its last arguments decide, as in an audit. Where they do not, the change does.
Problem as_read_for(Problem problem, const Change& change) {
  problem.reading.notation = Texts{problem}.notation;
  if (change.to_period_1)
    problem = with_variant(problem, Variant::theta_period_1, !*change.to_period_1);
  if (change.to_squared_nome)
    problem = with_variant(problem, Variant::squared_nome, !*change.to_squared_nome);
  const Original original{problem};
  const LastArgumentRule& rule = original.last_argument_rule();
  if (!change.to_modulus && rule.is_in_doubt()) {
    throw InputError{
        "nothing shows whether the last argument is m or k: give --parameter or --modulus"};
  }
  if (!change.to_modulus || problem.reading.modulus || is_program(original.notation()) ||
      rule.is_mixed())
    return problem;
  const bool has_parameter = std::ranges::any_of(original.passages(), [](const Passage& passage) {
    return std::ranges::any_of(passage.last_arguments, shows_parameter);
  });
  const bool has_modulus = rule.takes_modulus() && original.notation() != Notation::dlmf;
  problem.reading.modulus = has_modulus || (original.notation() == Notation::dlmf
                                                ? rule.takes_modulus()
                                                : !has_parameter && !*change.to_modulus);
  return problem;
}

/// A change that is the same on all lattices.
Problem reworded_throughout(const Problem& problem, const ConventionPtr& convention,
                            Calculator& calculator,
                            const std::function<std::vector<Attempt>(const Original&)>& attempts) {
  Checker checker{problem, convention, calculator};
  const Kinds kinds = checker.with_values(~Kinds{});
  if (kinds.none())
    throw InputError{"no point was found at which all sides have a value to compare"};
  return checker.first_sound(attempts(checker.original()), convention, kinds, false);
}

std::vector<Attempt> squaring_attempts(const Original& original, Squaring::Quantity quantity,
                                       bool squares) {
  const bool is_of_nome = quantity == Squaring::Quantity::nome;
  const Squaring whole{quantity, squares, true};
  const bool has_new_letter =
      !is_of_nome && std::ranges::any_of(original.passages(), [&](const Passage& passage) {
        return mentions(passage.text->parsed.tree, whole.new_letter());
      });
  std::vector<Attempt> attempts;
  for (const Squaring& squaring : {whole, Squaring{quantity, squares, false}}) {
    if (squaring.changes_variable && has_new_letter) continue;
    const auto reworded = [&original, squaring, is_of_nome] {
      Problem result = with_squaring(original, squaring);
      if (is_of_nome) return with_variant(result, Variant::squared_nome, squaring.squares);
      if (!is_program(original.notation())) result.reading.modulus = !squaring.squares;
      return result;
    };
    attempts.push_back(
        {reworded, squaring.changes_variable
                       ? Correspondence{whole.old_letter(), whole.new_letter(), squares}
                       : Correspondence{}});
  }
  return attempts;
}

Problem with_arguments_changed(Problem problem, const Change& change,
                               const ConventionPtr& convention, Calculator& calculator) {
  if (const std::optional<bool> to_modulus = change.to_modulus) {
    problem = reworded_throughout(problem, convention, calculator, [&](const Original& original) {
      return squaring_attempts(original, Squaring::Quantity::modulus, !*to_modulus);
    });
  }
  if (const std::optional<bool> squares = change.to_squared_nome) {
    problem = reworded_throughout(problem, convention, calculator, [&](const Original& original) {
      return squaring_attempts(original, Squaring::Quantity::nome, *squares);
    });
  }
  if (const std::optional<bool> becomes_1 = change.to_period_1) {
    problem = reworded_throughout(problem, convention, calculator, [&](const Original& original) {
      return std::vector<Attempt>{{[&original, becomes_1] {
        return with_variant(with_theta_period(original, !*becomes_1), Variant::theta_period_1,
                            *becomes_1);
      }}};
    });
  }
  return problem;
}

class Relabeller {
 public:
  Relabeller(Checker& checker, const Change& change, const TranslationForm& form)
      : checker_{&checker},
        change_{&change},
        form_{&form},
        others_{other_lattices(checker.original())} {}

  [[nodiscard]] std::vector<Version> versions() {
    Kinds left = form_->kinds & checker_->kinds_reached();
    Kinds ruled;
    for (const LatticeKind& kind : lattice_kinds)
      ruled[kind.index()] = change_->from->rule(kind).has_value();
    add_gap(left & ~ruled, Version::Gap::unclaimed, change_->from->name + " has no rule");
    const Kinds meaningful = checker_->with_values(left & ruled);
    // Only where a period is infinite is a missing value to be expected.
    const Kinds valueless = left & ruled & ~meaningful;
    const Kinds degenerate = read_kinds("Delta = 0");
    add_gap(valueless & degenerate, Version::Gap::unclaimed, "a side has no finite value");
    add_gap(valueless & ~degenerate, Version::Gap::failed,
            "no point was found at which all sides have a value to compare");
    left = meaningful;
    for (const LatticeKind& kind : lattice_kinds) {
      if (!left[kind.index()]) continue;
      const Kinds unit =
          form_->is_one_text ? left & kinds_of_case(kind) : Kinds{}.set(kind.index());
      left &= ~unit;
      try {
        Problem result =
            checker_->first_sound(attempts(unit), change_->to, unit, form_->has_clauses_inline);
        result.conventions = {change_->to};
        add({unit, std::move(result)});
      } catch (const InputError& error) {
        add_gap(unit, Version::Gap::failed, error.what());
      }
    }
    std::ranges::stable_sort(versions_, {}, &Version::gap);
    return versions_;
  }

 private:
  void add(const Version& version) {
    const auto same = std::ranges::find_if(versions_, [&](const Version& other) {
      return other.reason == version.reason && other.problem.formula == version.problem.formula &&
             other.problem.given == version.problem.given;
    });
    if (same == versions_.end()) return versions_.push_back(version);
    same->kinds |= version.kinds;
  }

  void add_gap(Kinds kinds, Version::Gap gap, const std::string& reason) {
    Problem old = checker_->original().problem();
    old.conventions = {change_->from};
    if (kinds.any()) add({kinds, old, gap, reason});
  }

  [[nodiscard]] Relabelling change_on(const LatticeKind& kind) const {
    return relabelling(change_->from->rule(kind).value_or(LabelRule{}),
                       change_->to->rule(kind).value_or(LabelRule{}));
  }

  /// The kinds of the other lattices are not known, so each is tried.
  [[nodiscard]] std::vector<LabelPlan> plans(const RelabellingByG2& own) const {
    if (others_.size() > 2) throw InputError{"it has labels of more than three lattices"};
    std::vector<LabelPlan> all{{own}};
    for (const std::string& lattice : others_) {
      for (LabelPlan plan : std::exchange(all, {})) {
        for (const LatticeKind& kind : lattice_kinds) {
          plan.others[lattice] = change_on(kind);
          if (std::ranges::count(all, plan.others, &LabelPlan::others) == 0) all.push_back(plan);
        }
      }
    }
    return all;
  }

  [[nodiscard]] std::vector<Attempt> attempts(Kinds unit) const {
    RelabellingByG2 own;
    bool is_first = true;
    for (const LatticeKind& kind : lattice_kinds) {
      if (!unit[kind.index()]) continue;
      if (!change_->to->rule(kind)) throw InputError{change_->to->name + " has no rule"};
      if (std::exchange(is_first, false)) own.fill(change_on(kind));
      own.at(kind.signs.g2 + 1) = change_on(kind);
    }
    const Original& original = checker_->original();
    std::vector<Attempt> all;
    for (LabelPlan plan : plans(own)) {
      const auto reworded = [&original, plan] { return with_labels(original, plan); };
      all.push_back({reworded});
      if (!is_tex(original.notation())) continue;
      if (const auto [a, b, c] = own[2].roots; a && b && c)
        all.push_back({reworded, {.indices = std::array{*a, *b, *c}}});
      plan.defines_symbols = true;
      all.push_back({[&original, plan] { return with_labels(original, plan); }});
    }
    all.push_back({[&original, own, used = checker_->model().labels] {
      return with_labels_defined(original, own, used);
    }});
    return all;
  }

  Checker* checker_;
  const Change* change_;
  const TranslationForm* form_;
  std::vector<std::string> others_;
  std::vector<Version> versions_;
};

Translated translated_within_limit(const Problem& problem, const Change& change,
                                   const TranslationForm& form, Calculator& calculator) {
  const Problem read = as_read_for(without_overridden_clauses(problem), change);
  const Translation meaning = translate(read);
  const ConventionPtr convention = change.from ? change.from
                                   : meaning.native.conventions.empty()
                                       ? convention_named("dlmf")
                                       : meaning.native.conventions[0];
  if (meaning.needs.empty()) validate(meaning.native);
  Translated result{.free_names = meaning.needs};
  for (const std::string& name : change.from ? meaning.doubtful : std::vector<std::string>{}) {
    if (std::ranges::count(lattice_constants, name) > 0) {
      throw InputError{
          fmt::format("in this notation {} is a label only beside a Weierstrass function; write "
                      "the formula in native notation",
                      name)};
    }
    result.free_names.push_back(name);
  }
  Problem changed = read;
  try {
    changed = with_arguments_changed(read, change, convention, calculator);
    Checker checker{changed, convention, calculator};
    result.has_labels = change.from && checker.model().labels.any();
    if (result.has_labels) {
      result.versions = Relabeller{checker, change, form}.versions();
      return result;
    }
    if (form.has_clauses_inline && !changed.given.empty()) {
      changed = checker.first_sound(std::array<Attempt, 1>{{{[&] { return changed; }}}}, convention,
                                    checker.with_values(~Kinds{}), true);
    }
    if (change.to && !changed.conventions.empty()) changed.conventions = {change.to};
    result.versions = {{form.kinds, changed}};
  } catch (const InputError& error) {
    result.versions = {{form.kinds, read, Version::Gap::failed, error.what()}};
  }
  return result;
}

}  // namespace

Change change_between(std::span<const std::string> from, std::span<const std::string> to) {
  if (from.empty() || from.size() != to.size())
    throw InputError{
        "give --from and --to in pairs, as in --from dlmf --to pari, or --from k --to m"};
  Change change;
  for (std::size_t i = 0; i < from.size(); ++i) {
    const Pole* old_pole = pole_named(from[i]);
    const Pole* new_pole = pole_named(to[i]);
    const bool is_of_labels = old_pole == nullptr && new_pole == nullptr;
    if (!is_of_labels &&
        (old_pole == nullptr || new_pole == nullptr || old_pole->member != new_pole->member ||
         old_pole->value == new_pole->value)) {
      throw InputError{fmt::format(
          "'{}' and '{}' are no pair; these are: k and m, theta-period-pi and theta-period-1, nome "
          "and squared-nome, and any two conventions of roots and periods",
          printable(from[i], 40), printable(to[i], 40))};
    }
    if (is_of_labels ? change.from != nullptr : (change.*new_pole->member).has_value())
      throw InputError{
          fmt::format("--to {} is the second change of its kind", printable(to[i], 40))};
    if (is_of_labels) {
      change.from = convention_named(from[i]);
      change.to = convention_named(to[i]);
    } else {
      change.*new_pole->member = new_pole->value;
    }
  }
  return change;
}

Translated translated(const Problem& problem, const Change& change, const TranslationForm& form,
                      Calculator& calculator) {
  calculator.set_deadline(calculator.work() + work_of_a_translation);
  try {
    return translated_within_limit(problem, change, form, calculator);
  } catch (const OutOfWork&) {
    return {{{form.kinds, problem, Version::Gap::failed,
              "checking it needs more work than is allowed"}}};
  }
}

}  // namespace ellcheck::audit
