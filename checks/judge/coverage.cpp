#include "checks/judge/coverage.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "checks/catalogue/function.hpp"
#include "checks/judge/account.hpp"
#include "checks/support/text.hpp"

#include "checks/catalogue/signature.hpp"

namespace ellcheck {

namespace {

/// What the cells of a function have in all, for real or for complex input.
struct FunctionCoverage {
  std::uint64_t points = 0;
  std::uint64_t measured = 0;
  std::uint64_t undecided = 0;
  bool has_error = false;       ///< Any implementation that answers has some rounding error.
  bool has_empty_cell = false;  ///< One in which every point failed or is undecided.
  bool has_rule = false;

  [[nodiscard]] bool gave_no_value() const {
    return measured == 0 || (has_empty_cell && !has_error);
  }
};

using Coverage = std::map<CellKey, FunctionCoverage>;

/// NaN for all complex input is a way to decline it, and those values were judged.
bool is_unanswered(const CellKey& key, const FunctionCoverage& function) {
  return function.gave_no_value() && (!key.complex || function.undecided == function.points);
}

Coverage coverage_of(const Results& results, const std::string& candidate) {
  Coverage coverage;
  for (const Cell& cell : results.cells) {
    if (cell.candidate != candidate || function_of(cell.key) == nullptr) continue;
    FunctionCoverage& function = coverage[cell.key.without_region()];
    const Statistics& counts = cell.statistics;
    function.points += counts.points;
    function.measured += counts.measured();
    function.undecided += counts.undecided;
    function.has_error |= counts.max > 0;
    function.has_empty_cell |=
        counts.points > 0 && counts.failures + counts.undecided == counts.points;
    function.has_rule |= cell.rule.is_set();
  }
  return coverage;
}

bool has_word(const std::vector<std::string>& words, std::string_view word) {
  return std::count(words.begin(), words.end(), word) > 0;
}

std::string why_unanswered(const Results& results, const std::string& candidate, const CellKey& key,
                           const FunctionCoverage& function) {
  if (function.points == 0) return "no point lies in the domain and regions that it claims";
  std::string reason = "the candidate gives no value";
  for (const Finding& finding : results.findings) {
    if (finding.candidate != candidate || finding.subject != key.subject) continue;
    reason += " (" + finding.message + ")";
    break;
  }
  if (key.complex) return reason + "; if it takes real input only, say complex = false";
  if (functions_named(key.subject).size() == 1) return reason;
  return reason + "; if it has only one kind, list that with its arguments, as in \"E(m)\"";
}

class FunctionAccount {
 public:
  FunctionAccount(Results& results, const CandidateInfo& candidate)
      : results_{&results},
        candidate_{&candidate},
        coverage_{coverage_of(results, candidate.name)},
        account_{candidate.name} {}

  void enter(const Function& function) {
    const std::string id{function.id};
    bool has_cells = false;
    bool has_rule = false;
    std::string why_not = take_stated_reason(id);
    for (const auto& [key, cells] : coverage_) {
      if (function_of(key) != &function) continue;
      has_cells = true;
      has_rule |= cells.has_rule;
      if (cells.has_rule && why_not.empty() && is_unanswered(key, cells))
        why_not = why_unanswered(*results_, candidate_->name, key, cells);
    }
    if (!has_rule && !has_word(candidate_->asked, id))
      return others_[why_not_asked(function, has_cells)].push_back(id);
    if (!has_rule && why_not.empty()) {
      why_not = has_cells ? "ellcheck derives it; the candidate does not have it"
                          : "the candidate does not offer it";
    }
    account_.enter(Item::function, id, why_not);
    if (!why_not.empty()) return;
    account_.mark_judged(Item::function, id);
    const auto complex =
        coverage_.find({std::string{function.family}, std::string{function.name}, "", true});
    if (function.takes_complex && (complex == coverage_.end() || complex->second.gave_no_value()))
      real_only_.push_back(id);
  }

  void close() {
    for (const auto& [why, ids] : others_) {
      account_.enter(Item::function, why, "", ids.size());
      // A user who names a few knows the rest.
      const bool are_many = ids.size() > catalogue().size() / 2 &&
                            (!candidate_->functions.empty() || !results_->provenance.only.empty());
      account_.set_aside(
          Item::function, why,
          are_many ? fmt::format("{} of the catalogue", ids.size()) : join(ids, ", "));
    }
    account_.close(*results_);
    const auto add = [this](const std::string& subject, const std::string& reason, bool asked) {
      results_->unjudged.push_back({candidate_->name, subject, reason, asked});
    };
    for (const Cell& cell : results_->cells) {
      const Statistics& counts = cell.statistics;
      if (cell.candidate != candidate_->name || !cell.rule.is_set() || counts.undecided == 0)
        continue;
      const auto function = coverage_.find(cell.key.without_region());
      if (function != coverage_.end() && is_unanswered(function->first, function->second)) continue;
      add(cell.key.id(),
          fmt::format("{} of {} points are undecided", counts.undecided, counts.points), true);
    }
    if (!real_only_.empty())
      add("complex input", "the verdict covers real input only for " + join(real_only_, ", "),
          false);
    for (const std::string& subject : candidate_->left_out)
      add(subject, "the candidate leaves it out", false);
    if (is_lacking_) {
      std::vector<std::string> answered;
      for (const Function& function : catalogue()) {
        if (has_word(candidate_->asked, function.id) && covers(function))
          answered.push_back('"' + signature_text(function) + '"');
      }
      results_->findings.push_back(
          {candidate_->name, "functions",
           "a program without a list is asked for every function. To set the others aside, name "
           "those that it has with --only, or in its settings: functions = [" +
               join(answered, ", ") + "]"});
    }
  }

 private:
  [[nodiscard]] bool covers(const Function& function) const {
    return std::any_of(coverage_.begin(), coverage_.end(),
                       [&](const auto& entry) { return function_of(entry.first) == &function; });
  }

  /// What a program has said, when it was asked for a function that it lacks.
  std::string take_stated_reason(const std::string& id) {
    std::string reason;
    std::erase_if(results_->unjudged, [&](const Unjudged& item) {
      if (item.candidate != candidate_->name || item.subject != id) return false;
      reason = item.reason;
      return is_lacking_ = true;
    });
    return reason;
  }

  [[nodiscard]] std::string why_not_asked(const Function& function, bool is_derived) const {
    const std::vector<std::string>& only = results_->provenance.only;
    const bool is_listed = has_word(candidate_->functions, function.name);
    const bool is_named = only.empty() || has_word(only, function.name);
    if (!candidate_->functions.empty() && (!is_listed || is_named)) return "unlisted functions";
    if (!is_named) return "functions outside --only";
    return is_derived ? "functions that ellcheck derives" : "functions that it does not offer";
  }

  Results* results_;
  const CandidateInfo* candidate_;
  Coverage coverage_;
  Account account_;
  std::map<std::string, std::vector<std::string>> others_;  ///< Those not asked for, by the cause.
  std::vector<std::string> real_only_;
  bool is_lacking_ = false;
};

}  // namespace

void account_for_functions(Results& results) {
  if (results.provenance.shard.count > 1) return;
  for (CandidateInfo& candidate : results.provenance.candidates) {
    candidate.has_budgets =
        std::any_of(results.cells.begin(), results.cells.end(), [&](const Cell& cell) {
          return cell.candidate == candidate.name && cell.rule.tolerance &&
                 function_of(cell.key) != nullptr;
        });
    FunctionAccount account{results, candidate};
    for (const Function* function : functions_and_derivatives()) {
      // Most libraries have no derivatives, and nobody expects a verdict on them unasked.
      if (!function->partial || has_word(candidate.asked, function->id)) account.enter(*function);
    }
    account.close();
  }
}

std::set<CellKey> unanswered_functions(const Results& results) {
  std::set<CellKey> keys;
  if (results.provenance.shard.count > 1) return keys;  // the other shards may have answers
  for (const auto& [key, function] :
       coverage_of(results, results.provenance.candidates.at(0).name)) {
    if (function.points > 0 && is_unanswered(key, function)) keys.insert(key);
  }
  return keys;
}

}  // namespace ellcheck
