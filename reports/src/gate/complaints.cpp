#include "gate/complaints.hpp"

#include <algorithm>
#include <map>
#include <set>

#include <fmt/format.h>

#include "checks/support/text.hpp"
#include "text/escape.hpp"
#include "text/wording.hpp"

namespace ellcheck::reports {
namespace {

std::string with_candidate(const std::string& subject, const std::string& candidate) {
  return candidate.empty() ? subject : fmt::format("{} [{}]", subject, candidate);
}

}  // namespace

std::vector<Complaint> complaints(const GateOutcome& outcome, std::size_t room) {
  std::map<std::string_view, std::size_t> first_defect_of;
  for (std::size_t i = 0; i < outcome.defects.size(); ++i) {
    for (const std::string& cell : outcome.defects[i].cells) first_defect_of.emplace(cell, i);
  }
  std::vector<Complaint> list;
  for (const Verdict verdict : {Verdict::fail, Verdict::undecided}) {
    std::multimap<std::size_t, const GateCheck*> by_defect;
    for (const GateCheck& check : outcome.checks) {
      if (check.verdict != verdict) continue;
      const auto found = first_defect_of.find(check.id);
      by_defect.emplace(found == first_defect_of.end() ? outcome.defects.size() : found->second,
                        &check);
    }
    for (const auto& [defect, check] : by_defect) list.push_back({check});
  }
  std::set<std::string> functions;
  for (const bool firsts_only : {true, false}) {
    for (Complaint& complaint : list) {
      const GateCheck& check = *complaint.check;
      const std::string function = check.id.substr(0, check.id.rfind('.'));
      const bool first = functions.insert(with_candidate(function, check.candidate)).second;
      if (room > 0 && !complaint.in_full && (first || !firsts_only)) {
        complaint.in_full = true;
        --room;
      }
    }
  }
  return list;
}

std::string check_line(const GateCheck& check, bool colour) {
  return fmt::format("{} {}: {}\n", verdict_word(check.verdict, colour),
                     plain_line(with_candidate(check.id, check.candidate)),
                     plain_line(check.headline));
}

std::string finding_lines(const Finding& finding) {
  std::string lines =
      fmt::format("NOTE {}: {}\n", plain_line(with_candidate(finding.subject, finding.candidate)),
                  plain_line(finding.message));
  if (!finding.replay.empty()) lines += "  replay    " + plain_line(finding.replay) + '\n';
  return lines;
}

std::string closing_count(const GateOutcome& outcome) {
  const auto known = std::count_if(outcome.checks.begin(), outcome.checks.end(), [](const auto& c) {
    return c.known_fault && c.verdict == Verdict::pass;
  });
  const VerdictCount count = count_verdicts(outcome);
  std::string text = count.judged() == 0 ? "nothing was checked" : verdict_counts(count);
  if (known > 0) text += "; the passes include " + counted(known, "known fault");
  std::vector<std::string> limits;
  for (const Unjudged& item : outcome.unjudged) {
    if (!item.asked) limits.push_back(item.subject);
  }
  if (!limits.empty()) text += "; not covered: " + join(limits, ", ");
  return fmt::format("{} ({})", text, scope_of(outcome.provenance));
}

}  // namespace ellcheck::reports
