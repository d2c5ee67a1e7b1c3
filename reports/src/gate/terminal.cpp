#include <algorithm>
#include <limits>

#include <fmt/format.h>

#include "checks/support/text.hpp"
#include "content/defects.hpp"
#include "content/grades.hpp"
#include "gate/complaints.hpp"
#include "gate/grade_lines.hpp"
#include "gate/screen.hpp"
#include "reports/gate.hpp"
#include "text/escape.hpp"
#include "text/wording.hpp"

#include "reports/account.hpp"

namespace ellcheck::reports {
namespace {

/// With the closing count, and the progress on standard error, a log then has at most 60.
constexpr std::size_t screen_lines = 45;

/// What gets onto a full screen, in this order.
enum Rank { always, foremost, important, useful, further, last };

void add_grades(const Results& results, Screen& screen) {
  if (results.grades.empty()) return;
  const bool both = has_everyday_grades(results);
  screen.begin_list(fmt::format("Grades of {}\n{}", plain_line(results.grades.front().candidate),
                                both ? "  everyday  overall\n" : ""),
                    "grade");
  for (const GradeList& list : by_grade(results)) {
    screen.add_item(fmt::format("  {}{:<10}{}\n", both ? fmt::format("{:<10}", list.everyday) : "",
                                list.overall, plain_line(list.functions)),
                    always);
  }
}

std::string defects_heading(const std::vector<Defect>& defects) {
  const auto added = std::ranges::count(defects, DefectStatus::added, &Defect::status);
  const auto known = std::ranges::count(defects, DefectStatus::known, &Defect::status);
  return counted(defects.size(), "defect") +
         (added + known > 0    ? fmt::format(": {} new, {} known\n", added, known)
          : defects.size() > 1 ? ", the most harmful first\n"
                               : "\n");
}

void add_defects(const Results& results, Length length, Screen& screen) {
  const std::vector<Defect>& defects = results.defects;
  const bool folds = length == Length::screen && std::ranges::any_of(defects, is_folded);
  screen.begin_list(defects_heading(defects), "defect");
  std::size_t shown = 0;
  for (std::size_t i = 0; i < defects.size(); ++i) {
    if (folds && is_folded(defects[i])) continue;
    screen.add_item(defect_line(defects[i], i + 1), shown < 5 ? foremost : important,
                    defect_details(defects[i]),
                    shown < 3   ? foremost
                    : shown < 5 ? important
                                : further);
    ++shown;
  }
  if (folds) screen.add_item("     --all lists the known ones\n", always);
  screen.begin_list("Fixed\n", "fixed defect");
  for (const FixedDefect& fixed : results.fixed)
    screen.add_item("  " + plain_line(fixed_line(fixed)) + '\n', foremost);
  if (folds) return;
  screen.begin_list("No defect was found here (measured, not proved)\n", "domain");
  std::size_t count = 0;
  for (const DomainList& list : by_clean_domain(results.grades)) {
    screen.add_item(fmt::format("  {}: {}\n", plain_line(list.functions), plain_line(list.domain)),
                    ++count <= 6 ? useful : last);
  }
}

void add_complaints(const Listing& listing, Verdict verdict, bool colour, Screen& screen) {
  std::vector<Complaint> list = complaints(listing, 20);
  std::erase_if(list, [&](const Complaint& item) { return item.check->verdict != verdict; });
  // A few failures are news, as after a change. Many are the defects over again.
  const bool are_news = list.size() <= 6 || listing.results.defects.empty();
  screen.begin_list("", verdict == Verdict::fail ? "failed check" : "undecided check");
  for (std::size_t i = 0; i < list.size(); ++i) {
    const Check& check = *list[i].check;
    const Rank details = !are_news ? (i == 0 ? important : last)
                         : i == 0  ? foremost
                         : i < 3   ? useful
                                   : last;
    screen.add_item(check_line(check, colour), i < (are_news ? 6 : 2) ? always : further,
                    plain_lines(check.details), details + (list[i].in_full ? 0 : 1));
  }
}

void add_findings(const std::vector<Finding>& findings, Screen& screen) {
  screen.begin_list("", "note");
  std::vector<std::string> kinds;
  for (const Finding& finding : findings) {
    const std::string& kind = finding.kind.empty() ? finding.message : finding.kind;
    const bool is_new = std::count(kinds.begin(), kinds.end(), kind) == 0;
    if (is_new) kinds.push_back(kind);
    const std::string lines = finding_lines(finding);
    const std::size_t end = lines.find('\n') + 1;
    screen.add_item(lines.substr(0, end), is_new ? always : useful, lines.substr(end), further);
  }
}

}  // namespace

std::string upstream_text(const Results& results) {
  std::string text;
  for (std::size_t i = 0; i < results.defects.size(); ++i) {
    text += fmt::format("Defect {}\n{}\n\n", i + 1,
                        plain_line(upstream_paragraph(results.defects[i], results)));
  }
  return text;
}

std::string grades_text(const Results& results) {
  Screen screen;
  add_grades(results, screen);
  add_defects(results, Length::all, screen);
  return screen.render(std::numeric_limits<std::size_t>::max(), "");
}

std::string gate_text(const Results& results, bool colour, Length length) {
  const Listing listing{results};
  Screen screen;
  add_grades(results, screen);
  add_defects(results, length, screen);
  add_complaints(listing, Verdict::fail, colour, screen);
  add_complaints(listing, Verdict::undecided, colour, screen);
  add_findings(listing.notes, screen);
  const std::string text =
      screen.render(length == Length::all ? std::numeric_limits<std::size_t>::max() : screen_lines,
                    "For the rest and its details: --all, --only FUNC or --junit FILE.\n");
  return text + (text.empty() ? "" : "\n") + gate_verdict(results, colour);
}

std::string gate_verdict(const Results& results, bool colour) {
  const std::string candidate = candidate_of(results);
  const std::string account = account_summary(results, candidate);
  return fmt::format("{}{} {}: {}\n", account.empty() ? "" : "Account: " + account + '\n',
                     verdict_word(verdict_of(results), colour), plain_line(candidate),
                     plain_line(closing_count(Listing{results})));
}

}  // namespace ellcheck::reports
