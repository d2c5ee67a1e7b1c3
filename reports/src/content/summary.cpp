#include "reports/summary.hpp"

#include <fmt/format.h>

#include "checks/support/text.hpp"
#include "content/changes.hpp"
#include "content/claims.hpp"
#include "content/grades.hpp"
#include "content/standing.hpp"
#include "text/escape.hpp"
#include "text/wording.hpp"

#include "content/defect_changes.hpp"
#include "content/defects.hpp"
#include "reports/account.hpp"

namespace ellcheck::reports {

std::string terminal_summary(const Results& results, bool colour, const Results* earlier) {
  std::string text = plain_line(fmt::format("Checked {} ({}).", what_was_checked(results),
                                            scope_of(results.provenance))) +
                     '\n';
  for (const Standing& standing : standings(results)) {
    const std::optional<Verdict>& verdict = standing.verdict;
    text += fmt::format("{}{}: {}\n", verdict ? verdict_word(*verdict, colour) + " " : "",
                        printable(standing.candidate.name), cell_counts(standing));
    const std::string& name = standing.candidate.name;
    if (const std::string grades = grade_summary(results, name); !grades.empty()) {
      text += "  functions: " + grades + '\n';
    }
    const auto defects =
        those_of(results.defects, [&](const Defect& d) { return d.candidate == name; });
    if (!defects.empty()) {
      text += "  worst: " + plain_line(defect_headline(*defects[0])) + '\n';
      continue;
    }
    const Cell* worst = verdict.value_or(Verdict::pass) == Verdict::pass
                            ? standing.functions.greatest
                            : standing.all.gravest;
    if (worst != nullptr) {
      text += fmt::format("  worst: {}, {}\n", printable(worst->key.id()),
                          plain_line(cell_headline(*worst)));
    }
  }
  text += account_text(results);
  if (!results.findings.empty()) {
    const Finding& first = results.findings.front();
    text +=
        fmt::format("{}; the first is on {} [{}]: {}\n", counted(results.findings.size(), "note"),
                    printable(first.subject), printable(first.candidate), printable(first.message));
  }
  if (!results.claims.empty()) {
    const std::size_t unexpected = those_of(results.claims, is_unexpected).size();
    text += fmt::format("The paper's claims: {}{}\n", claim_counts(results),
                        unexpected == 0 ? "" : "; " + counted(unexpected, "unexpected verdict"));
  }
  if (earlier != nullptr) {
    text += "Since the earlier run: " + changes_since(*earlier, results, Anchors{results}).counts +
            '\n' + defect_change_text(*earlier, results);
  }
  return text;
}

}  // namespace ellcheck::reports
