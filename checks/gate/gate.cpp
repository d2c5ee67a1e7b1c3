#include "checks/gate/gate.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "checks/gate/comparison.hpp"
#include "checks/gate/coverage.hpp"
#include "checks/gate/requirement.hpp"
#include "checks/gate/wording.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

/// The details are those of the cell's worst point, which may belong to a known fault.
void show_input(const Cell& cell, const std::string& input, GateCheck& check) {
  if (cell.worst.empty() || check.details.find(input + '\n') != std::string::npos) return;
  const WorstPoint& worst = cell.worst.front();
  std::string replay = worst.replay;
  if (const std::size_t place = replay.find(worst.input); place != std::string::npos) {
    replay.replace(place, worst.input.size(), input);
  }
  check.details = detail_line("input", input) + detail_line("replay", replay);
}

/// Lets the baseline condemn a cell that is within budget, or excuse one that is not.
void hold_to_baseline(const Cell& cell, const Baseline& baseline, const Provenance& run,
                      bool excusable, GateCheck& check) {
  const auto entry = baseline.cells.find(cell.id);
  const bool faulty = cell.verdict == Verdict::fail;
  if (entry != baseline.cells.end() && entry->second.mark) {
    const Regression worse = regression(cell, *entry->second.mark, run.candidates.at(0).required);
    if (!worse.what.empty()) {
      check.headline += "; worse than its baseline: " + worse.what;
      if (!worse.input.empty()) show_input(cell, worse.input, check);
      check.verdict = Verdict::fail;
      return;
    }
  } else if (is_new_to(baseline, cell, run)) {
    check.headline += "; new since the baseline";
    check.is_new = true;
  } else {
    check.headline += !faulty     ? "; not in the baseline (--update adds it)"
                      : excusable ? "; not in the baseline (--update --loosen REASON accepts it)"
                                  : "; no baseline can record it";
    check.verdict = Verdict::fail;
    return;
  }
  if (faulty && excusable) {
    check.known_fault = true;
    check.verdict = Verdict::pass;
  } else if (faulty && cell.statistics.undecided > 0 && cell.candidate != "lib") {
    check.verdict = Verdict::undecided;
  }
}

void note_new_cells(GateOutcome& outcome) {
  constexpr std::size_t most_named = 5;
  std::size_t count = 0;
  std::vector<std::string> faulty;
  for (const GateCheck& check : outcome.checks) {
    if (check.is_new) ++count;
    if (check.is_new && check.known_fault) faulty.push_back(check.id);
  }
  if (count == 0) return;
  std::string message = fmt::format("this release adds {} new cell{}, which --update records",
                                    count, count == 1 ? "" : "s");
  if (const std::size_t all = faulty.size(); all > 0) {
    faulty.resize(std::min(all, most_named));
    message += fmt::format("; {} would fail without a baseline: {}{}", all, join(faulty, ", "),
                           all > most_named ? ", ..." : "");
  }
  outcome.findings.push_back({outcome.provenance.candidates.at(0).name, "baseline", message});
}

/// Every format shows checks and findings, so each of them names what was not judged.
void add_unjudged(const std::vector<Unjudged>& unjudged, GateOutcome& outcome) {
  std::set<std::string> shown;
  for (const GateCheck& check : outcome.checks) {
    if (check.verdict != Verdict::pass) shown.insert(check.id);
  }
  std::vector<Finding> limits;
  for (const Unjudged& item : unjudged) {
    if (!item.asked) {
      limits.push_back({item.candidate, item.subject, "not judged: " + item.reason});
    } else if (!shown.contains(item.subject)) {
      outcome.checks.push_back(
          {item.subject, item.candidate, Verdict::undecided, false, "not judged: " + item.reason});
    }
  }
  outcome.findings.insert(outcome.findings.begin(), limits.begin(), limits.end());
  outcome.unjudged = unjudged;
}

GateCheck judge_formula(const std::string& id, const FormulaResult& result) {
  GateCheck check{.id = id,
                  .candidate = "paper",
                  .headline = fmt::format("verdict '{}', expected '{}'", name_of(result.verdict),
                                          name_of(result.expected)),
                  .details = detail_line("formula", result.formula)};
  if (result.verdict == FormulaVerdict::undecided) {
    check.verdict = Verdict::undecided;
  } else if (result.verdict != result.expected) {
    check.verdict = Verdict::fail;
  }
  if (const auto& example = result.counterexample) {
    check.details += detail_line("input", example->input) + detail_line("replay", example->replay);
  }
  return check;
}

}  // namespace

bool same_points(const Baseline& baseline, const Provenance& run) {
  return baseline.level == run.level && baseline.seed == run.seed;
}

Results results_of(Results results, const std::string& candidate) {
  const auto is_other = [&](const auto& item) { return item.candidate != candidate; };
  std::erase_if(results.cells, is_other);
  std::erase_if(results.findings, is_other);
  std::erase_if(results.unjudged, is_other);
  std::erase_if(results.grades, is_other);
  std::erase_if(results.defects, is_other);
  if (candidate != "lib") results.claims.clear();
  std::vector<CandidateInfo>& candidates = results.provenance.candidates;
  std::erase_if(candidates, [&](const CandidateInfo& info) { return info.name != candidate; });
  if (candidates.empty()) {
    throw InputError{fmt::format("the results hold no candidate named '{}'", printable(candidate))};
  }
  // What another candidate had to offer no longer counts.
  const std::vector<std::string>& only = results.provenance.only;
  std::erase_if(results.unjudged, [&](const Unjudged& item) {
    return std::count(only.begin(), only.end(), item.subject) > 0;
  });
  name_unjudged(results);
  return results;
}

GateOutcome judge(Results results, const Baseline* baseline) {
  if (baseline != nullptr) require_own_baseline(*baseline, results.provenance.candidates.at(0));
  const std::optional<Grade> required = results.provenance.candidates.at(0).required;
  if (baseline != nullptr) require_same_grade(*baseline, required);
  apply_requirements(results);
  name_unjudged(results);
  const KnownFaultRule known_faults{results};
  const std::set<std::string> unanswered = unanswered_functions(results);
  GateOutcome outcome{.provenance = results.provenance,
                      .findings = results.findings,
                      .grades = results.grades,
                      .defects = results.defects};
  const bool compare = baseline != nullptr && same_points(*baseline, results.provenance);
  for (const Cell& cell : results.cells) {
    if (cell.verdict == Verdict::not_applicable) continue;
    const bool named_with_its_function =
        cell.verdict == Verdict::undecided && unanswered.contains(function_part(cell.id));
    if (named_with_its_function) continue;
    GateCheck check = check_of(cell, required);
    if (compare && cell.verdict != Verdict::undecided) {
      hold_to_baseline(cell, *baseline, results.provenance, known_faults.admits(cell), check);
    }
    outcome.checks.push_back(std::move(check));
  }
  if (baseline != nullptr) {
    if (!compare) {
      outcome.findings.push_back(
          {results.provenance.candidates.at(0).name, "baseline",
           fmt::format("only the {}: the baseline is for level {} and seed {}",
                       required ? "grades decide" : "budgets decide", baseline->level,
                       baseline->seed)});
    }
    if (compare && required && !baseline->required &&
        results.provenance.candidates.at(0).name != "lib") {
      outcome.findings.push_back(
          {results.provenance.candidates.at(0).name, "baseline",
           "it was written for budgets, so any change in rounding counts; --update converts it"});
    }
    for (const std::string& id : missing_cells(results, *baseline)) {
      outcome.checks.push_back({id, results.provenance.candidates.at(0).name, Verdict::fail, false,
                                "missing: the baseline lists it, but this run did not check it"});
    }
  }
  for (const Claim& claim : results.claims) {
    const std::string id = "ledger." + claim.id;
    if (claim.printed) outcome.checks.push_back(judge_formula(id, *claim.printed));
    if (claim.corrected)
      outcome.checks.push_back(judge_formula(id + ".corrected", *claim.corrected));
  }
  note_new_cells(outcome);
  add_unjudged(results.unjudged, outcome);
  return outcome;
}

}  // namespace ellcheck
