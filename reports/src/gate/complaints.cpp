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

std::vector<Complaint> complaints(const Listing& listing, std::size_t room) {
  std::map<std::string_view, std::size_t> first_defect_of;
  for (std::size_t i = 0; i < listing.results.defects.size(); ++i) {
    for (const std::string& cell : listing.results.defects[i].cells)
      first_defect_of.emplace(cell, i);
  }
  std::vector<Complaint> list;
  for (const Verdict verdict : {Verdict::fail, Verdict::undecided}) {
    std::multimap<std::size_t, const Check*> by_defect;
    for (const Check& check : listing.checks) {
      if (check.verdict != verdict) continue;
      const auto found = first_defect_of.find(check.id);
      by_defect.emplace(
          found == first_defect_of.end() ? listing.results.defects.size() : found->second, &check);
    }
    for (const auto& [defect, check] : by_defect) list.push_back({check});
  }
  std::set<std::string> functions;
  for (const bool firsts_only : {true, false}) {
    for (Complaint& complaint : list) {
      const Check& check = *complaint.check;
      const std::string function =
          check.cell != nullptr ? check.cell->key.without_region().id() : check.id;
      const bool first = functions.insert(with_candidate(function, check.candidate)).second;
      if (room > 0 && !complaint.in_full && (first || !firsts_only)) {
        complaint.in_full = true;
        --room;
      }
    }
  }
  return list;
}

std::string check_line(const Check& check, bool colour) {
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

std::string candidate_of(const Results& results) {
  std::vector<std::string> names;
  names.reserve(results.provenance.candidates.size());
  for (const CandidateInfo& candidate : results.provenance.candidates)
    names.push_back(candidate.name);
  return join(names, ", ");
}

std::string closing_count(const Listing& listing) {
  const auto known = std::count_if(listing.checks.begin(), listing.checks.end(), [](const auto& c) {
    return c.is_known_fault() && c.verdict == Verdict::pass;
  });
  const VerdictCount count = listing.count;
  std::string text = count.judged() == 0 ? "nothing was checked" : verdict_counts(count);
  if (known > 0) text += "; the passes include " + counted(known, "known fault");
  for (const bool asked : {true, false}) {
    std::vector<std::string> subjects;
    for (const Unjudged& item : listing.results.unjudged) {
      if (item.asked == asked) subjects.push_back(item.subject);
    }
    if (!subjects.empty())
      text +=
          (asked ? "; not judged: " : "; not covered: ") + printable(join(subjects, ", "), 1000);
  }
  return fmt::format("{} ({})", text, scope_of(listing.results.provenance));
}

}  // namespace ellcheck::reports
