#include "checks/audit/judge/judge.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <reference/lattice.hpp>

#include "checks/audit/judge/cut_side.hpp"
#include "checks/audit/judge/extent.hpp"
#include "checks/audit/judge/parting.hpp"
#include "checks/audit/judge/sweep.hpp"
#include "checks/formula/equations/equations.hpp"
#include "checks/formula/language/syntax.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::audit {
namespace {

constexpr double work_of_an_extent = 1.2e6;
constexpr int digits_of_note = 12;
constexpr std::size_t most_combinations = 1000;

/// In their own order; all of them if none is named.
std::vector<std::string> cases_of(const Problem& problem) {
  std::vector<std::string> all(case_names.begin(), case_names.end());
  for (const std::string& name : problem.cases) {
    if (std::ranges::count(all, name) > 0) continue;
    throw InputError{
        fmt::format("the case '{}' is not one of {}", printable(name), join(all, " "))};
  }
  if (!problem.cases.empty())
    std::erase_if(all,
                  [&](const auto& name) { return std::ranges::count(problem.cases, name) == 0; });
  return all;
}

/// Ours in their own order, and then the user's.
Conventions conventions_of(const Problem& problem) {
  Conventions chosen = problem.conventions.empty() ? usual_conventions() : problem.conventions;
  std::ranges::stable_sort(chosen, {}, [](const ConventionPtr& convention) {
    return std::ranges::find(shipped_conventions(), convention);
  });
  return chosen;
}

Model checked_model(const Problem& problem, Calculator& calculator) {
  cases_of(problem);
  Model model = compile(problem);
  const Sampler sampler{model, calculator, 0};
  if (sampler.combinations() > most_combinations) {
    throw InputError{
        fmt::format("lists are limited to {} combinations of values", most_combinations)};
  }
  calculator.set_deadline(calculator.work() + 1e5);
  for (const Variable& variable : model.variables) {
    if (variable.domain != Variable::Domain::interval) continue;
    const auto& ends = variable.values;
    if (ends[0].term->uses.any() || ends[1].term->uses.any()) continue;
    try {
      const Approximation low = sampler.value(*ends[0].term, {});
      const Approximation high = sampler.value(*ends[1].term, {});
      if (low.mid.is_real() && high.mid.is_real() && low.mid.re < high.mid.re) continue;
    } catch (const OutOfWork&) {
      continue;
    }
    throw InputError{fmt::format("the range of '{}' must run from a real number to a greater one",
                                 variable.name)};
  }
  return model;
}

/// The problem at one point, without the definitions and ranges that are of no use there.
Problem narrowed(const Problem& problem, const Model& model, const Site& site) {
  Problem one{.formula = problem.formula, .given = problem.given, .system = problem.system};
  for (std::size_t i = 0; i < site.choices.size(); ++i) {
    std::string value = site.choices[i].text;
    std::erase(value, ' ');
    one.at.push_back(model.variables[i].name + "=" + value);
  }
  one.given = compile(one).used;
  if (model.labels.any()) one.conventions = {site.convention};
  return one;
}

std::string replay_of(const Problem& problem) {
  // With '=', since a value may start with a minus sign.
  const auto option = [](std::string_view name, const std::string& value) {
    return fmt::format(" --{}{}{}", name, value.starts_with('-') ? "=" : " ", shell_quote(value));
  };
  std::string line = "ellcheck audit" + option("formula", problem.formula);
  for (const auto& [is_range, text] : problem.given)
    line += option(is_range ? "for" : "where", text);
  for (const std::string& name : spellings_of(problem.conventions))
    line += option("convention", name);
  if (problem.system) line += option("system", problem.system->text().file);
  if (!problem.at.empty()) line += option("at", join(problem.at, ", "));
  return line;
}

/// Everything vanishes in the case (0,0), so holding there alone is no merit.
FormulaVerdict overall(const std::vector<FormulaCell>& cells) {
  using enum FormulaVerdict;
  const auto any = [&](FormulaVerdict verdict, std::string_view except = "none") {
    return std::any_of(cells.begin(), cells.end(), [&](const FormulaCell& cell) {
      return cell.verdict == verdict && cell.lattice_case != except;
    });
  };
  if (any(conditional, "(0,0)") || ((any(fails) || any(conditional)) && any(holds, "(0,0)")))
    return conditional;
  if (any(fails)) return fails;
  return any(conditional) ? conditional
         : any(undecided) ? undecided
         : any(holds)     ? holds
                          : not_applicable;
}

struct Cell {
  std::string lattice_case;
  std::string convention;
  Evidence evidence;
};

std::vector<Cell> sweep_cells(Prober& prober, const Problem& problem, const Effort& effort) {
  const Model& model = prober.model();
  const auto cases = cases_of(problem);
  const Conventions conventions = model.g2 ? conventions_of(problem) : Conventions{nullptr};
  const bool by_case = std::any_of(
      model.variables.begin(), model.variables.end(),
      [](const Variable& variable) { return variable.domain == Variable::Domain::invariant; });
  // Conventions agree so often that seven cost as much as three.
  const std::size_t shares =
      (by_case ? cases.size() : 1) *
      (model.labels.any() ? std::min<std::size_t>(conventions.size(), 3) : 1);
  std::vector<Cell> cells;
  for (const std::string& lattice_case : by_case ? cases : std::vector<std::string>{""}) {
    std::map<std::string, Evidence> found;
    for (const ConventionPtr& convention : conventions) {
      if (model.labels.any() || found.empty()) {
        found =
            gather_evidence(prober, {lattice_case, convention, problem.cases,
                                     effort.work / static_cast<double>(shares),
                                     by_case ? 60U : 600U, effort.stops_at_failure && !model.g2});
      }
      for (const auto& [reached, evidence] : found) {
        const bool unwanted = std::count(cases.begin(), cases.end(), reached) == 0;
        if (unwanted && found.size() > 1 &&
            evidence.verdict(reached) == FormulaVerdict::not_applicable)
          continue;
        cells.push_back({reached, convention ? convention->name : "", evidence});
      }
    }
  }
  const auto order = [](const Cell& cell) {
    return std::find(case_names.begin(), case_names.end(), cell.lattice_case);
  };
  std::stable_sort(cells.begin(), cells.end(),
                   [&](const Cell& a, const Cell& b) { return order(a) < order(b); });
  return cells;
}

/// The cell that best stands for those with a property: in a common case, and the first convention.
const Cell* representative(const std::vector<Cell>& cells, bool (*has)(const Evidence&)) {
  const auto rarity = [](const Cell& cell) {
    return cell.lattice_case == "(+,+)"
               ? 0
               : 1 + std::count(cell.lattice_case.begin(), cell.lattice_case.end(), '0');
  };
  const Cell* best = nullptr;
  for (const Cell& cell : cells) {
    if (has(cell.evidence) && (best == nullptr || rarity(cell) < rarity(*best))) best = &cell;
  }
  return best;
}

/// Where a formula that fails somewhere stops holding; empty if that is not known.
std::string extent_of(Prober& prober, const std::vector<Cell>& cells, const Cell& failing) {
  const Cell* partial =
      representative(cells, [](const Evidence& e) { return e.differing && !e.agreeing.empty(); });
  const Cell& cell = partial == nullptr ? failing : *partial;
  const auto parting = find_parting(prober, cell.evidence.differing.value());
  const std::string extent = parting && (!parting->is_at_once || partial == nullptr) ? parting->text
                             : partial != nullptr ? describe_extent(prober, cell.evidence)
                                                  : "";
  return prober.model().labels.any() && !extent.empty() ? extent + " (" + cell.convention + ")"
                                                        : extent;
}

/// How far and how well a formula that holds was tried, or why there is no verdict.
void describe_evidence(FormulaResult& result, const std::vector<Cell>& cells, const Model& model) {
  const auto alike = [&](const FormulaCell& cell) { return cell.verdict == result.verdict; };
  const auto first = std::find_if(result.cells.begin(), result.cells.end(), alike);
  if (first != result.cells.end()) result.note = first->note;
  if (result.verdict != FormulaVerdict::holds) return;
  std::size_t fewest = SIZE_MAX;
  Coverage coverage;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (!alike(result.cells[i])) continue;
    const Evidence& evidence = cells[i].evidence;
    coverage.add(evidence.coverage);
    if (cells[i].lattice_case != "(0,0)")
      fewest = std::min(fewest, evidence.agreeing.size() + evidence.special_agreeing);
  }
  if (cells.size() > 1 && fewest != SIZE_MAX) {
    result.note = fmt::format("agrees at {} or more points of each cell, {}", fewest,
                              coverage.closeness(model));
  }
  const std::string ranges = coverage.ranges(model);
  if (!ranges.empty()) result.note += ", for " + ranges;
}

}  // namespace

std::vector<std::string> validate(const Problem& problem) {
  Calculator calculator;
  return checked_model(problem, calculator).unused;
}

Judgement judge(const Problem& problem, Calculator& calculator, const Effort& effort) {
  const Model model = checked_model(problem, calculator);
  // Constants have no other points to spend the work on.
  const double spare_work = effort.work * (model.variables.empty() ? 6 : 0.15);
  Prober prober{model, calculator, effort.seed, effort.limit + 4 * effort.work, spare_work};
  const std::vector<Cell> cells = sweep_cells(prober, problem, effort);

  Judgement judgement{{problem.formula, to_mathml(parse_formula(problem.formula).tree)}};
  FormulaResult& result = judgement.result;
  const Cell* failing =
      representative(cells, [](const Evidence& e) { return e.differing.has_value(); });
  for (const Cell& cell : cells) {
    FormulaCell& shown = result.cells.emplace_back(
        FormulaCell{cell.lattice_case, cell.convention, cell.evidence.verdict(cell.lattice_case),
                    cell.evidence.note(cell.lattice_case, model)});
    if (const auto& undecided = cell.evidence.undecided; undecided && undecided->site &&
                                                         !undecided->site->choices.empty() &&
                                                         !cell.evidence.differing) {
      shown.note += ", at " + prober.sampler().describe(*undecided->site);
    }
    if (const auto& probe = cell.evidence.differing) {
      const Problem one = narrowed(problem, model, *probe->site);
      // No one point shows a fault between two, so its replay is the whole search.
      Problem whole = one;
      whole.given = model.used;
      whole.at = problem.at;
      shown.counterexample = {join(one.at, " "), probe->comparison.left, probe->comparison.right,
                              replay_of(probe->between.empty() ? one : whole)};
      if (&cell != failing) continue;
      if (effort.explains || !problem.at.empty())
        shown.counterexample->cut = describe_cuts(model, calculator, *probe->site);
      result.counterexample = shown.counterexample;
      judgement.failure = one;
      judgement.digits_at_failure = probe->comparison.digits.value_or(0);
    }
  }
  result.verdict = overall(result.cells);

  if (failing != nullptr && effort.explains) {
    Prober extent_prober{model, calculator, effort.seed, std::min(work_of_an_extent, effort.limit)};
    result.extent = extent_of(extent_prober, cells, *failing);
  }
  describe_evidence(result, cells, model);
  if (result.verdict == FormulaVerdict::fails && judgement.digits_at_failure >= digits_of_note)
    result.note = fmt::format("the sides share about {} digits", judgement.digits_at_failure);
  std::erase_if(result.cells, [](const FormulaCell& cell) { return cell.lattice_case.empty(); });
  return judgement;
}

}  // namespace ellcheck::audit
