#include "content/grades.hpp"

#include <algorithm>
#include <array>
#include <map>

#include <fmt/format.h>

#include "checks/support/text.hpp"
#include "content/totals.hpp"
#include "text/wording.hpp"

namespace ellcheck::reports {
namespace {

using GradedPart =
    std::pair<std::string, bool>;  ///< A function's id, and whether it is shown as complex.

/// In the order of the cells, which keeps a family together.
std::vector<GradedPart> graded_parts(const Results& results, const std::vector<ShownGrade>& shown) {
  std::vector<GradedPart> parts;
  const auto add = [&](const std::string& function) {
    for (const ShownGrade& one : shown) {
      if (one.function == function &&
          std::ranges::count(parts, GradedPart{function, one.complex}) == 0)
        parts.emplace_back(function, one.complex);
    }
  };
  for (const Cell& cell : results.cells) {
    if (cell.grading) add(cell.grading->function);
  }
  for (const ShownGrade& one : shown) add(one.function);
  return parts;
}

/// In the order in which the user named them.
std::vector<std::string> graded_candidates(const Results& results) {
  std::vector<std::string> names;
  for (const Group<Cell>& group :
       by_candidate(those_of(results.cells, [](const Cell& c) { return c.grading.has_value(); }),
                    results.provenance)) {
    names.push_back(group.name);
  }
  return names;
}

/// From the cells of one kind of input. Nothing if the function has none.
std::optional<ShownGrade> part_of(const FunctionGrade& whole, bool complex,
                                  const Results& results) {
  ShownGrade part{whole.candidate, whole.function, complex};
  GradeCounts all;
  GradeCounts everyday;
  for (const Cell& cell : results.cells) {
    if (!cell.grading || cell.key.complex != complex || cell.grading->function != whole.function ||
        cell.candidate != whole.candidate)
      continue;
    all.add(cell.grading->counts);
    everyday.add(cell.grading->everyday);
    part.undecided += cell.statistics.undecided;
  }
  if (all.total() == 0) return std::nullopt;
  part.overall = all.worst();
  if (everyday.total() > 0) part.everyday = everyday.worst();
  return part;
}

Entry grade_entry(std::optional<Grade> grade, bool in_part_undecided) {
  if (!grade) return {.text = "–", .shade = Shade::muted};
  const bool is_open = in_part_undecided && is_sound(*grade);
  return {.text = std::string{name_of(*grade)} + (is_open ? " ?" : ""),
          .shade = is_open ? Shade::undecided : shade_of(*grade)};
}

/// For each candidate, the everyday grade if the run has such, and the overall one.
Row grade_row(const GradedPart& part, const std::vector<std::string>& candidates,
              const std::vector<ShownGrade>& shown, bool with_everyday) {
  Row row{{}};
  for (const std::string& candidate : candidates) {
    const auto found = std::ranges::find_if(shown, [&](const ShownGrade& one) {
      return one.candidate == candidate && GradedPart{one.function, one.complex} == part;
    });
    const bool has_it = found != shown.end();
    const bool is_open = has_it && found->undecided > 0;
    if (with_everyday) row.push_back(grade_entry(has_it ? found->everyday : std::nullopt, is_open));
    row.push_back(grade_entry(has_it ? std::optional{found->overall} : std::nullopt, is_open));
  }
  return row;
}

Records grade_records(const Results& results) {
  Records records{{"candidate", "function", "grade", "rounded", "faithful", "stable", "unstable",
                   "wrong", "undecided", "clean_domain", "everyday"}};
  for (const FunctionGrade& graded : results.grades) {
    const GradeCounts& counts = graded.counts;
    records.push_back({graded.candidate, graded.function, std::string{name_of(graded.grade)},
                       std::to_string(counts.rounded), std::to_string(counts.faithful),
                       std::to_string(counts.stable), std::to_string(counts.unstable),
                       std::to_string(counts.wrong), std::to_string(graded.undecided),
                       graded.clean_domain,
                       std::string{graded.everyday ? name_of(*graded.everyday) : ""}});
  }
  return records;
}

/// "3 rounded, 12 stable"
std::string counts_by_grade(const std::vector<ShownGrade>& shown, bool everyday) {
  std::map<Grade, std::size_t> counts;
  for (const ShownGrade& one : shown)
    ++counts[everyday ? one.everyday.value_or(one.overall) : one.overall];
  std::vector<std::string> parts;
  parts.reserve(counts.size());
  for (const auto& [grade, count] : counts)
    parts.push_back(fmt::format("{} {}", count, name_of(grade)));
  return join(parts, ", ");
}

}  // namespace

std::vector<ShownGrade> shown_grades(const Results& results) {
  std::vector<ShownGrade> shown;
  for (const FunctionGrade& graded : results.grades) {
    const bool is_own = std::ranges::any_of(results.provenance.candidates, [&](const auto& info) {
      return info.own && info.name == graded.candidate;
    });
    if (const auto complex = is_own ? part_of(graded, true, results) : std::nullopt) {
      if (const auto real = part_of(graded, false, results)) shown.push_back(*real);
      shown.push_back(*complex);
    } else {
      shown.push_back({graded.candidate, graded.function, false, graded.everyday, graded.grade,
                       graded.undecided});
    }
  }
  return shown;
}

bool has_everyday_grades(const Results& results) {
  return std::ranges::any_of(
      results.grades, [](const FunctionGrade& graded) { return graded.everyday.has_value(); });
}

Table grade_matrix(const Results& results, const Anchors& anchors) {
  const std::vector<std::string> candidates = graded_candidates(results);
  Table table{.id = "grades",
              .title = "Grades",
              .columns = {{.name = "Functions", .prose = true}},
              .records = grade_records(results)};
  const bool with_everyday = has_everyday_grades(results);
  for (const std::string& candidate : candidates) {
    if (with_everyday) table.columns.push_back({"everyday", candidate});
    table.columns.push_back(with_everyday ? Column{"overall", candidate} : Column{candidate});
  }
  const std::vector<ShownGrade> shown = shown_grades(results);
  std::vector<std::vector<GradedPart>> parts_of_row;
  std::map<std::pair<std::string, bool>, std::size_t> row_of_grades;
  for (const GradedPart& part : graded_parts(results, shown)) {
    Row row = grade_row(part, candidates, shown, with_everyday);
    std::string grades;
    for (const Entry& entry : row) grades += entry.text + ',';
    const auto [place, is_new] =
        row_of_grades.emplace(std::pair{grades, part.second}, table.rows.size());
    if (is_new) {
      table.rows.push_back(std::move(row));
      parts_of_row.emplace_back();
    }
    parts_of_row[place->second].push_back(part);
    std::string& names = table.rows[place->second][0].text;
    names += (!is_new ? ", " : part.second ? "complex " : "") + part.first;
  }
  for (std::size_t r = 0; r < table.rows.size(); ++r) {
    for (std::size_t c = 0; c < candidates.size(); ++c) {
      const bool is_split = std::ranges::any_of(shown, [&](const ShownGrade& one) {
        return one.complex && one.candidate == candidates[c];
      });
      const Totals totals = totals_of(those_of(results.cells, [&](const Cell& cell) {
        return cell.candidate == candidates[c] && cell.grading &&
               std::ranges::count(parts_of_row[r], GradedPart{cell.grading->function,
                                                              is_split && cell.key.complex}) > 0;
      }));
      if (totals.gravest != nullptr)
        table.rows[r][(c + 1) * (with_everyday ? 2 : 1)].link = anchors.of(*totals.gravest);
    }
  }
  // The rows that compare candidates come first.
  std::ranges::stable_sort(table.rows, {}, [](const Row& row) {
    return std::ranges::count(row, Shade::muted, &Entry::shade);
  });
  return table;
}

Table clean_domain_table(const Results& results) {
  Table table{.id = "clean-domains",
              .title = "Where no defect was found",
              .caption = "For the functions that have defects. This is measured, not proved.",
              .columns = {{.name = "Candidate", .prose = true},
                          {.name = "Functions", .prose = true},
                          {.name = "Inputs", .prose = true}}};
  for (const std::string& candidate : graded_candidates(results)) {
    const auto flawed = those_of(results.grades, [&](const FunctionGrade& graded) {
      return graded.candidate == candidate && !is_sound(graded.grade);
    });
    for (const Group<FunctionGrade>& domain : grouped_by(flawed, &FunctionGrade::clean_domain)) {
      std::vector<std::string> functions;
      functions.reserve(domain.members.size());
      for (const FunctionGrade* graded : domain.members) functions.push_back(graded->function);
      table.rows.push_back({{candidate},
                            {join(functions, ", ")},
                            {domain.name.empty() ? "no simple domain" : domain.name}});
    }
  }
  return table;
}

std::vector<std::pair<std::string, std::size_t>> functions_by_grade(const Results& results,
                                                                    const std::string& candidate) {
  std::map<std::pair<bool, Grade>, std::size_t> counts;
  for (const ShownGrade& shown : shown_grades(results)) {
    if (shown.candidate == candidate)
      ++counts[{shown.complex, shown.everyday.value_or(shown.overall)}];
  }
  std::vector<std::pair<std::string, std::size_t>> labelled;
  labelled.reserve(counts.size());
  for (const auto& [kind, count] : counts)
    labelled.emplace_back(fmt::format("{}{}", name_of(kind.second), kind.first ? ", complex" : ""),
                          count);
  return labelled;
}

bool is_sound_throughout(const Results& results, const std::string& candidate) {
  return std::ranges::all_of(results.grades, [&](const FunctionGrade& graded) {
    return graded.candidate != candidate || is_sound(graded.grade);
  });
}

std::size_t defect_count(const Results& results, const std::string& candidate) {
  return those_of(results.defects, [&](const Defect& d) { return d.candidate == candidate; })
      .size();
}

std::string grade_summary(const Results& results, const std::string& candidate) {
  std::array<std::vector<ShownGrade>, 2> real_and_complex;
  for (const ShownGrade& one : shown_grades(results)) {
    if (one.candidate == candidate) real_and_complex.at(one.complex ? 1 : 0).push_back(one);
  }
  std::vector<std::string> parts;
  for (const std::vector<ShownGrade>& shown : real_and_complex) {
    if (shown.empty()) continue;
    const char* kind = shown[0].complex ? "complex: " : real_and_complex[1].empty() ? "" : "real: ";
    const std::string everyday = counts_by_grade(shown, true);
    const std::string overall = counts_by_grade(shown, false);
    parts.push_back(kind + (!has_everyday_grades(results) ? overall
                            : everyday == overall
                                ? "everyday and overall " + overall
                                : fmt::format("everyday {}; overall {}", everyday, overall)));
  }
  if (const std::size_t defects = defect_count(results, candidate); defects > 0)
    parts.push_back(counted(defects, "defect"));
  return join(parts, "; ");
}

}  // namespace ellcheck::reports
