// Tries each slip at the counterexample, and judges those that survive at fresh points.

#include "checks/audit/repair/repair.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "checks/audit/judge/prober.hpp"
#include "checks/audit/repair/slips.hpp"
#include "checks/formula/notation/texts.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::audit {
namespace {

constexpr std::size_t most_repairs = 3;

/// Whether each relation still has two different sides.
bool says_something(const std::string& formula) {
  const Parsed parsed = parse_formula(formula);
  const auto squeezed = [&](const Syntax& side) {
    std::string text = parsed.text_of(side);
    std::erase_if(text, [](char c) { return c == ' ' || c == '(' || c == ')'; });
    return text;
  };
  for (const Syntax& chain : parsed.tree.parts) {
    for (std::size_t i = 2; chain.kind == Syntax::Kind::chain && i < chain.parts.size(); i += 2) {
      if (squeezed(chain.parts[i]) == squeezed(chain.parts[i - 2])) return false;
    }
  }
  return true;
}

/// A changed definition becomes a clause of the formula, which overrides the one given.
std::vector<std::string> changed_formulas(const Problem& problem, const Problem& failure) {
  const Texts texts{problem};
  std::vector<std::string> formulas = undo_slips(texts.formula.parsed, texts.notation);
  // LaTeX is parsed without its clauses.
  for (std::string& formula : formulas)
    formula += problem.formula.substr(texts.formula.parsed.source.size());
  const char* lead = problem.formula.find('#') == std::string::npos ? " where " : "\nwhere ";
  for (const auto& [is_range, used] : failure.given) {
    if (is_range) continue;
    const std::string name = parse_definitions(used).tree.parts[0].parts[0].text;
    std::string typed;
    for (const Text& text : texts.clauses) {
      for (const Syntax& clause : text.parsed.tree.parts) {
        if (clause.kind == Syntax::Kind::definition && clause.parts[0].text == name)
          typed = text.parsed.text_of(clause);
      }
    }
    if (typed.empty()) continue;
    const Texts alone{{.formula = "0 = 0", .given = {{false, typed}}, .reading = {texts.notation}}};
    for (const std::string& changed :
         undo_slips(alone.clauses[0].parsed, alone.clauses[0].notation))
      formulas.push_back(problem.formula + lead + changed);
  }
  // Of two ways to say one repair, the shorter reads better.
  std::stable_sort(formulas.begin(), formulas.end(),
                   [](const std::string& a, const std::string& b) { return a.size() < b.size(); });
  return formulas;
}

/// The value of the left side if the problem holds at its one point. Two repairs that agree in it
/// are the same repair in other words.
std::optional<std::string> survives(const Problem& point, const Model& original,
                                    Calculator& calculator, double allowance) {
  const Model model = compile(point);
  // One that loses a variable, such as sn(u, m)/sn(u, m) = 1 made of a quotient, is no repair.
  if (model.variables.size() != original.variables.size()) return std::nullopt;
  Prober prober{model, calculator, 0, allowance};
  Recipe recipe = prober.sampler().generic("", 0);
  recipe.convention = point.conventions.empty() ? "dlmf" : point.conventions[0];
  const Probe probe = prober.probe(recipe, Comparer::Care::first_difference, allowance);
  calculator.charge(static_cast<double>(point.formula.size() + 40 * point.given.size()), 128);
  if (!probe.is(Comparison::Kind::agrees)) return std::nullopt;
  std::string values;
  for (const Relation& relation : model.relations)
    values += to_text(prober.sampler().value(*relation.left, *probe.site).mid, 15);
  return values;
}

}  // namespace

std::size_t count_cells(const FormulaResult& result, FormulaVerdict verdict) {
  return static_cast<std::size_t>(
      std::count_if(result.cells.begin(), result.cells.end(),
                    [&](const FormulaCell& cell) { return cell.verdict == verdict; }));
}

std::vector<std::string> find_repairs(const Problem& problem, Unknowns unknowns,
                                      const Judgement& judgement, Calculator& calculator,
                                      const Effort& effort) {
  if (!judgement.failure) return {};
  const Problem& failure = *judgement.failure;
  const Model original = compile(failure);
  // Any change that loosens an inequality would pass for a repair.
  if (std::any_of(original.relations.begin(), original.relations.end(),
                  [](const Relation& relation) { return relation.sign != "="; }))
    return {};
  const Effort fresh{effort.work / 4, false, effort.seed + 1, false, effort.limit};
  const double end = calculator.work() + 3 * effort.work;
  std::vector<std::string> whole;
  std::vector<std::string> partial;
  std::set<std::string> seen;
  const std::vector<std::string> needs = translate(problem, unknowns).needs;
  for (const std::string& formula : changed_formulas(problem, failure)) {
    if (calculator.work() > end || whole.size() == most_repairs) break;
    Problem typed = problem;
    typed.formula = formula;
    try {
      const Translation translation = translate(typed, unknowns);
      if (translation.needs != needs || translation.native.formula.empty()) continue;
      const Problem& changed = translation.native;
      const Problem point{changed.formula, changed.given, failure.at, {}, failure.conventions};
      auto values = survives(point, original, calculator, effort.work / 4);
      if (values && formula.starts_with(problem.formula + " where")) *values += " by a definition";
      if (!values || seen.contains(*values) || !says_something(changed.formula)) continue;
      const FormulaResult result = judge(changed, calculator, fresh).result;
      const std::size_t holding = count_cells(result, FormulaVerdict::holds);
      if (result.verdict == FormulaVerdict::holds) {
        whole.push_back(formula);
        seen.insert(*values);
      } else if (judgement.result.verdict == FormulaVerdict::fails &&
                 result.verdict == FormulaVerdict::conditional &&
                 holding > count_cells(judgement.result, FormulaVerdict::holds)) {
        const std::size_t applicable =
            result.cells.size() - count_cells(result, FormulaVerdict::not_applicable);
        partial.push_back(
            fmt::format("{}  # holds in {} of {} cells", formula, holding, applicable));
      }
    } catch (const InputError&) {
      // F for K, say, has too few arguments.
    } catch (const OutOfWork&) {
      // Too costly to try.
    }
  }
  partial.resize(std::min(partial.size(), most_repairs));
  return whole.empty() ? partial : whole;
}

}  // namespace ellcheck::audit
