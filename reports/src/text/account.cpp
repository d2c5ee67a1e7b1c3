#include "reports/account.hpp"

#include <fmt/format.h>

#include <array>

#include "checks/support/text.hpp"
#include "text/escape.hpp"
#include "text/wording.hpp"

namespace ellcheck::reports {

std::string account_summary(const Results& results, const std::string& candidate) {
  constexpr std::array nouns{"function", "column", "line", "stored cell"};
  std::vector<std::string> parts;
  for (const auto& [owner, item, given, judged, set_aside] : results.account) {
    if (owner != candidate) continue;
    std::string& part =
        parts.emplace_back(fmt::format("{} of {} judged", grouped(judged),
                                       counted(given, nouns.at(static_cast<std::size_t>(item)))));
    if (set_aside > 0) part += fmt::format(", {} set aside", grouped(set_aside));
    if (given > judged + set_aside)
      part += fmt::format(", {} not judged", grouped(given - judged - set_aside));
  }
  return join(parts, "; ");
}

std::string account_text(const Results& results) {
  const std::vector<CandidateInfo>& candidates = results.provenance.candidates;
  std::string text;
  for (const CandidateInfo& candidate : candidates) {
    if (const std::string summary = account_summary(results, candidate.name); !summary.empty()) {
      text +=
          fmt::format("Account{}: {}\n",
                      candidates.size() > 1 ? " of " + plain_line(candidate.name) : "", summary);
    }
    for (const bool asked : {false, true}) {
      for (const Unjudged& item : results.unjudged) {
        if (item.candidate != candidate.name || item.asked != asked) continue;
        text += plain_line(fmt::format("  {} {}: {}", asked ? "NOT JUDGED" : "set aside",
                                       item.subject, item.reason)) +
                '\n';
      }
    }
  }
  return text;
}

}  // namespace ellcheck::reports
