#include "reports/gate.hpp"

#include <map>
#include <span>

#include <fmt/format.h>

#include "checks/support/text.hpp"
#include "content/defects.hpp"
#include "content/grades.hpp"
#include "gate/complaints.hpp"
#include "gate/grade_lines.hpp"
#include "text/escape.hpp"
#include "text/view.hpp"
#include "text/wording.hpp"

#include "reports/account.hpp"

namespace ellcheck::reports {
namespace {

void set_junit_counts(View& view, const VerdictCount& count) {
  view.set("tests", std::to_string(count.judged() + count.not_applicable))
      .set("failures", std::to_string(count.failed))
      .set("errors", std::to_string(count.undecided))
      .set("skipped", std::to_string(count.not_applicable));
}

void add_junit_case(View& suite, const Check& check) {
  // An undecided check is an error and not a skip, since CI systems count a skip as harmless.
  suite.add("cases")
      .set("id", plain_line(check.id))
      .set("headline", plain_line(check.headline))
      .set("details", check.details)
      .flag("failed", check.verdict == Verdict::fail)
      .flag("undecided", check.verdict == Verdict::undecided)
      .flag("not_applicable", check.verdict == Verdict::not_applicable)
      .flag("known_fault", check.is_known_fault());
}

void add_property(View& suite, const std::string& name, std::string_view value) {
  suite.add("properties").set("property", plain_line(name)).set("value", plain_line(value));
}

void add_junit_grades(View& suite, const Results& results, const std::string& candidate) {
  for (const ShownGrade& shown : shown_grades(results)) {
    if (shown.candidate != candidate) continue;
    if (shown.everyday) add_property(suite, "everyday." + shown.label(), name_of(*shown.everyday));
    add_property(suite, "grade." + shown.label(), name_of(shown.overall));
  }
  std::size_t number = 0;
  for (const Defect& defect : results.defects) {
    if (defect.candidate != candidate) continue;
    const std::string name = fmt::format("defect.{}", ++number);
    add_property(suite, name,
                 fmt::format("{} {}. {}. {}", name_of(defect.grade), defect_headline(defect),
                             defect_example(defect), defect.replay));
    if (defect.status) add_property(suite, name + ".status", status_word(defect));
    if (defect.inside) add_property(suite, name + ".inside", hit_rate(defect));
  }
  number = 0;
  for (const FixedDefect& fixed : results.fixed) {
    if (fixed.candidate == candidate)
      add_property(suite, fmt::format("fixed.{}", ++number), fixed_line(fixed));
  }
}

/// A table of the defects at these places. A comment on a pull request has room for only so many.
std::string markdown_defects(const Results& results, std::span<const std::size_t> places) {
  constexpr std::size_t most = 50;
  if (places.empty()) return "";
  View view;
  for (const std::size_t place : places.first(std::min(most, places.size()))) {
    const Defect& defect = results.defects[place];
    view.add("defects")
        .set("number", std::to_string(place + 1))
        .set("status", status_word(defect))
        .set("grade", name_of(defect.grade))
        .set("functions", printable(join(defect.functions, " ")))
        .set("where", printable(defect.where, 400))
        .set("rate", hit_share(defect))
        .set("what",
             printable(symptom_of(defect) + (defect.remark.empty() ? "" : "; " + defect.remark)));
  }
  return view.set("more", places.size() > most ? grouped(places.size() - most) : "")
      .render("gate-defects.md");
}

void add_markdown_grades(View& view, const Results& results, std::size_t room) {
  view.flag("both_grades", has_everyday_grades(results));
  for (const GradeList& list : by_grade(results)) {
    view.add("grades")
        .set("everyday", list.everyday)
        .set("grade", list.overall)
        .set("functions", printable(list.functions, 2000));
  }
  for (const FixedDefect& fixed : results.fixed)
    view.add("fixed").set("text", printable(fixed_line(fixed), 400));
  std::vector<std::size_t> first;
  std::vector<std::size_t> further;
  std::vector<std::size_t> known;
  std::string examples;
  for (std::size_t i = 0; i < results.defects.size(); ++i) {
    const Defect& defect = results.defects[i];
    (is_folded(defect) ? known : first.size() < room ? first : further).push_back(i);
    if (i >= room) continue;
    examples += defect_line(defect, i + 1) + defect_details(defect);
    view.add("upstream")
        .set("number", std::to_string(i + 1))
        .set("text", printable(upstream_paragraph(defect, results), 1500));
  }
  view.set("first_defects", markdown_defects(results, first))
      .set("further_defects", markdown_defects(results, further))
      .set("further_count", counted(further.size(), "more defect"))
      .set("known_defects", markdown_defects(results, known))
      .set("known_count", counted(known.size(), "known defect"))
      .set("which_defects", results.defects.size() > room
                                ? fmt::format("the first {} defects", room)
                                : "each defect")
      .set("examples", markdown_block(examples));
}

}  // namespace

std::string gate_junit(const Results& results) {
  const Listing listing{results};
  std::vector<Check> checks = listing.checks;
  if (listing.count.judged() == 0) {
    checks.push_back(
        {.id = "gate", .verdict = Verdict::undecided, .headline = "nothing was checked"});
  }
  std::map<std::string, std::vector<const Check*>> by_candidate;
  for (const Check& check : checks) by_candidate[check.candidate].push_back(&check);

  View view;
  VerdictCount total;
  for (const auto& [candidate, own_checks] : by_candidate) {
    View& suite = view.add("suites");
    add_junit_grades(suite, results, candidate);
    VerdictCount count;
    for (const Check* check : own_checks) {
      add_junit_case(suite, *check);
      count.add(check->verdict);
      total.add(check->verdict);
    }
    std::string findings;
    for (const Finding& finding : listing.notes) {
      if (finding.candidate == candidate) findings += finding_lines(finding);
    }
    suite.set("account", account_summary(results, candidate));
    suite.set("name", candidate.empty() ? "ellcheck" : plain_line(candidate));
    set_junit_counts(suite.set("findings", findings), count);
  }
  set_junit_counts(view, total);
  view.set("version", listing.results.provenance.version)
      .set("scope", scope_of(listing.results.provenance));
  return view.set("command", listing.results.provenance.command).render("junit.xml");
}

std::string gate_markdown(const Results& results) {
  const Listing listing{results};
  constexpr std::size_t room = 10;
  constexpr std::size_t longest_block = 2000;
  View view;
  add_markdown_grades(view, results, room);
  const std::vector<Complaint> list = complaints(listing, room);
  std::string details;
  for (const Complaint& complaint : list) {
    if (!complaint.in_full) continue;
    const Check& check = *complaint.check;
    view.add("checks")
        .set("word", verdict_word(check.verdict))
        .set("id", printable(check.id))
        .set("candidate", printable(check.candidate))
        .set("headline", printable(check.headline));
    details += plain_lines((check_line(check) + check.details).substr(0, longest_block));
  }
  for (std::size_t i = 0; i < std::min(room, listing.notes.size()); ++i) {
    const Finding& finding = listing.notes[i];
    view.add("findings")
        .set("candidate", printable(finding.candidate))
        .set("subject", printable(finding.subject))
        .set("message", printable(finding.message, longest_block));
  }
  const auto beyond_room = [](std::size_t all) { return all > room ? grouped(all - room) : ""; };
  return view.set("verdict", verdict_word(verdict_of(listing.results)))
      .set("candidate", printable(candidate_of(results)))
      .set("account", account_summary(results, candidate_of(results)))
      .set("count", closing_count(listing))
      .set("more_checks", beyond_room(list.size()))
      .set("more_findings", beyond_room(listing.notes.size()))
      .set("details", markdown_block(details))
      .set("version", listing.results.provenance.version)
      .render("gate.md");
}

}  // namespace ellcheck::reports
