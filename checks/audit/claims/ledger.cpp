#include "checks/audit/claims/ledger.hpp"

#include <algorithm>
#include <embedded/ledger.hpp>

#include "checks/audit/claims/audit.hpp"
#include "checks/formula/evaluation/model.hpp"
#include "checks/formula/notation/translate.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace audit {
namespace {

constexpr std::size_t most_claims_of_a_job = 12;

/// The author's words, then the definitions and ranges that the formulas rest on.
std::string conditions_of(const Entry& entry) {
  std::vector<std::string> definitions;
  std::vector<std::string> ranges;
  for (const auto& problem : {entry.printed, entry.corrected}) {
    if (!problem) continue;
    const Problem native = translate(*problem).native;
    if (native.formula.empty()) continue;
    for (const auto& [is_range, text] : compile(native).used) {
      std::vector<std::string>& texts = is_range ? ranges : definitions;
      if (std::count(texts.begin(), texts.end(), text) == 0) texts.push_back(text);
    }
  }
  std::vector<std::string> sentences;
  if (!entry.claim.conditions.empty()) sentences.push_back(entry.claim.conditions);
  if (!ranges.empty()) sentences.push_back("For " + join(ranges, "; ") + ".");
  if (!definitions.empty()) sentences.push_back("Where " + join(definitions, "; ") + ".");
  return join(sentences, " ");
}

Claim judged(const Entry& entry, Calculator& calculator, const Effort& effort) {
  Claim claim = entry.claim;
  claim.conditions = conditions_of(entry);
  if (entry.printed) {
    // With a correction at hand, a search for one would only add noise.
    Effort on_printed = effort;
    on_printed.repairs = !entry.corrected;
    claim.printed = audit_formula(*entry.printed, calculator, on_printed);
    claim.printed->expected = entry.expected;
  }
  if (entry.corrected) claim.corrected = audit_formula(*entry.corrected, calculator, effort);
  return claim;
}

}  // namespace

std::vector<Entry> paper_claims() {
  std::vector<Entry> entries;
  for (const auto& [name, text] : embedded::ledger()) {
    for (Entry& entry : read_claims(text, name)) entries.push_back(std::move(entry));
  }
  return entries;
}

Jobs claim_jobs(const std::vector<Entry>& entries, const Effort& effort) {
  Jobs jobs;
  for (auto first = entries.begin(); first != entries.end();) {
    // Claims about one motion are tried at the same points, so one integration serves them all.
    std::vector<Entry> group{*first++};
    while (first != entries.end() && !first->setting.empty() &&
           first->setting == group[0].setting && group.size() < most_claims_of_a_job) {
      group.push_back(*first++);
    }
    jobs.push_back(
        {"claim " + group[0].claim.id, [group, effort](Results& results) {
           Calculator calculator;
           for (const Entry& entry : group) {
             results.claims.push_back(judged(entry, calculator, effort));
             if (entry.is_unread)
               results.unjudged.push_back({entry.claim.source, entry.claim.id, entry.claim.note});
           }
         }});
  }
  return jobs;
}

Effort ledger_effort(const Plan& plan) {
  // The seed is fixed: which cells a claim reaches is part of its record.
  return {.work = plan.by_level(0.0, 2e4, 4e5),
          .explains = plan.for_report && plan.level != Level::quick};
}

}  // namespace audit

Jobs ledger_jobs(const Plan& plan) {
  if (!plan.has_own_library()) return {};
  return audit::claim_jobs(audit::paper_claims(), audit::ledger_effort(plan));
}

}  // namespace ellcheck
