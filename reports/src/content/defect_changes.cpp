#include "content/defect_changes.hpp"

#include <algorithm>
#include <array>
#include <map>

#include <fmt/format.h>
#include <utility>

#include "checks/support/text.hpp"
#include "content/defects.hpp"
#include "content/totals.hpp"
#include "text/escape.hpp"
#include "text/wording.hpp"

namespace ellcheck::reports {
namespace {

using ChangeKind = DefectChange::Kind;

std::string change_word(ChangeKind kind) {
  constexpr std::array words{"new", "worse", "changed", "unchanged", "fixed", "not compared"};
  return words.at(static_cast<std::size_t>(kind));
}

std::vector<std::string> headlines_before(const DefectChange& change, const Results& earlier) {
  std::vector<std::string> headlines;
  headlines.reserve(change.earlier.size());
  for (const std::size_t place : change.earlier)
    headlines.push_back(defect_headline(earlier.defects.at(place)));
  return headlines;
}

std::string both_grades(const FunctionGrade& graded, bool with_everyday) {
  if (!with_everyday) return std::string{name_of(graded.grade)};
  return fmt::format("everyday {}, overall {}", name_of(graded.everyday.value_or(graded.grade)),
                     name_of(graded.grade));
}

}  // namespace

std::string defect_change_counts(const Results& results) {
  std::map<ChangeKind, std::size_t> counts;
  for (const DefectChange& change : results.defect_changes) ++counts[change.kind];
  std::vector<std::string> parts;
  parts.reserve(counts.size());
  for (const auto& [kind, count] : counts) {
    parts.push_back((parts.empty() ? counted(count, "defect") : grouped(count)) + ' ' +
                    change_word(kind));
  }
  return join(parts, ", ");
}

Table defect_change_table(const Results& earlier, const Results& results) {
  Table table{.id = "changes defects",
              .title = "Defects side by side",
              .caption =
                  "Two defects are paired if the faulty values of one lie in the place of "
                  "the other. Those that are unchanged are left out.",
              .columns = {{.name = "Change"},
                          {.name = "Candidate", .prose = true},
                          {.name = "Before", .prose = true},
                          {.name = "Now", .prose = true}},
              .key_columns = 0};
  for (const DefectChange& change : results.defect_changes) {
    if (change.kind == ChangeKind::same) continue;
    const Defect& defect =
        change.now ? results.defects.at(*change.now) : earlier.defects.at(change.earlier.at(0));
    const Shade shade = change.kind <= ChangeKind::worse   ? shade_of(defect.grade)
                        : change.kind == ChangeKind::fixed ? Shade::best
                                                           : Shade::none;
    table.rows.push_back(
        {{change_word(change.kind), shade},
         {defect.candidate},
         {change.earlier.empty() ? "–" : join(headlines_before(change, earlier), "; ")},
         {change.now ? defect_headline(defect) : "–"}});
  }
  return table;
}

Table grade_change_table(const Results& earlier, const Results& results) {
  Table table{.id = "changes grades",
              .title = "Grades that changed",
              .columns = {{.name = "Function", .prose = true},
                          {.name = "Candidate", .prose = true},
                          {.name = "Before", .prose = true},
                          {.name = "Now", .prose = true}}};
  const bool one_each =
      earlier.provenance.candidates.size() == 1 && results.provenance.candidates.size() == 1;
  for (const FunctionGrade& now : results.grades) {
    const auto before = std::ranges::find_if(earlier.grades, [&](const FunctionGrade& old) {
      return old.function == now.function && (one_each || old.candidate == now.candidate);
    });
    if (before == earlier.grades.end()) continue;
    const bool with_everyday = before->everyday && now.everyday;
    if (both_grades(*before, with_everyday) == both_grades(now, with_everyday)) continue;
    table.rows.push_back({{now.function},
                          {now.candidate},
                          {both_grades(*before, with_everyday)},
                          {both_grades(now, with_everyday)}});
  }
  return table;
}

std::string defect_change_text(const Results& earlier, const Results& results) {
  std::string text;
  for (const Row& row : grade_change_table(earlier, results).rows) {
    text += plain_line(fmt::format("  {} [{}]: was {}; is {}", row[0].text, row[1].text,
                                   row[2].text, row[3].text)) +
            '\n';
  }
  for (const DefectChange& change : results.defect_changes) {
    if (change.kind == ChangeKind::same) continue;
    std::string label = change_word(change.kind);
    const auto add_line = [&](const char* when, const std::string& headline) {
      text +=
          fmt::format("  {:<13}{:<8}{}\n", std::exchange(label, ""), when, plain_line(headline));
    };
    for (const std::string& headline : headlines_before(change, earlier))
      add_line("before", headline);
    if (change.now) add_line("now", defect_headline(results.defects.at(*change.now)));
  }
  return text;
}

}  // namespace ellcheck::reports
