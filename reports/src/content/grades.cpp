#include "content/grades.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "checks/support/text.hpp"
#include "content/totals.hpp"
#include "text/wording.hpp"

namespace ellcheck::reports {
namespace {

/// In the order of the cells, which keeps a family together.
std::vector<std::string> graded_functions(const Results& results) {
  std::vector<std::string> functions;
  const auto add = [&](const std::string& function) {
    if (std::count(functions.begin(), functions.end(), function) == 0)
      functions.push_back(function);
  };
  for (const Cell& cell : results.cells) {
    if (cell.grading) add(cell.grading->function);
  }
  for (const FunctionGrade& graded : results.grades) add(graded.function);
  return functions;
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

Entry grade_entry(const Results& results, const std::string& candidate,
                  const std::string& function) {
  for (const FunctionGrade& graded : results.grades) {
    if (graded.candidate != candidate || graded.function != function) continue;
    const bool is_open = graded.undecided > 0 && is_sound(graded.grade);
    return {.text = std::string{name_of(graded.grade)} + (is_open ? " ?" : ""),
            .shade = is_open ? Shade::undecided : shade_of(graded.grade)};
  }
  return {.text = "–", .shade = Shade::muted};
}

Records grade_records(const Results& results) {
  Records records{{"candidate", "function", "grade", "rounded", "faithful", "stable", "unstable",
                   "wrong", "undecided", "clean_domain"}};
  for (const auto& [candidate, function, grade, counts, undecided, clean_domain] : results.grades) {
    records.push_back({candidate, function, std::string{name_of(grade)},
                       std::to_string(counts.rounded), std::to_string(counts.faithful),
                       std::to_string(counts.stable), std::to_string(counts.unstable),
                       std::to_string(counts.wrong), std::to_string(undecided), clean_domain});
  }
  return records;
}

}  // namespace

Table grade_matrix(const Results& results, const Anchors& anchors) {
  const std::vector<std::string> candidates = graded_candidates(results);
  Table table{.id = "grades",
              .title = "Grades",
              .columns = {{.name = "Functions", .prose = true}},
              .records = grade_records(results)};
  if (results.grades.empty()) return table;  // a shard has cells, but no function is complete
  for (const std::string& candidate : candidates) table.columns.push_back({candidate});
  std::vector<std::vector<std::string>> functions_of_row;
  std::map<std::string, std::size_t> row_of_grades;
  for (const std::string& function : graded_functions(results)) {
    Row row{{}};
    std::string grades;
    for (const std::string& candidate : candidates) {
      grades += row.emplace_back(grade_entry(results, candidate, function)).text + ',';
    }
    const auto [place, is_new] = row_of_grades.emplace(grades, table.rows.size());
    if (is_new) {
      table.rows.push_back(std::move(row));
      functions_of_row.emplace_back();
    }
    functions_of_row[place->second].push_back(function);
  }
  for (std::size_t r = 0; r < table.rows.size(); ++r) {
    const std::vector<std::string>& functions = functions_of_row[r];
    table.rows[r][0].text = join(functions, ", ");
    for (std::size_t c = 0; c < candidates.size(); ++c) {
      const Totals totals = totals_of(those_of(results.cells, [&](const Cell& cell) {
        return cell.candidate == candidates[c] && cell.grading &&
               std::count(functions.begin(), functions.end(), cell.grading->function) > 0;
      }));
      if (totals.gravest != nullptr) table.rows[r][c + 1].link = anchors.of(*totals.gravest);
    }
  }
  return table;
}

Table defect_table(const Results& results) {
  Table table{.id = std::string{defects_id},
              .title = "Defects",
              .caption = "Unstable or wrong values that lie together, the most harmful first.",
              .columns = {{.name = "Candidate", .prose = true},
                          {.name = "Functions", .prose = true},
                          {.name = "Grade"},
                          {.name = "Where", .prose = true},
                          {.name = "What", .prose = true},
                          {.name = "Example", .prose = true}},
              .records = {{"candidate", "functions", "grade", "where", "what", "diagnosis", "input",
                           "got", "expected", "replay"}}};
  for (const Defect& defect : results.defects) {
    const std::string functions = join(defect.functions, ", ");
    const std::string grade{name_of(defect.grade)};
    table.rows.push_back(
        {{defect.candidate},
         {functions},
         {grade, shade_of(defect.grade)},
         {defect.where},
         {defect.what + (defect.diagnosis.empty() ? "" : "; " + defect.diagnosis)},
         {fmt::format("{} at {} gives {}, for {}", functions.substr(0, functions.find(',')),
                      defect.input, defect.got, defect.expected)}});
    table.records.push_back({defect.candidate, functions, grade, defect.where, defect.what,
                             defect.diagnosis, defect.input, defect.got, defect.expected,
                             defect.replay});
  }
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

std::vector<std::pair<Grade, std::size_t>> functions_by_grade(const Results& results,
                                                              const std::string& candidate) {
  std::map<Grade, std::size_t> counts;
  for (const FunctionGrade& graded : results.grades) {
    if (graded.candidate == candidate) ++counts[graded.grade];
  }
  return {counts.begin(), counts.end()};
}

std::size_t defect_count(const Results& results, const std::string& candidate) {
  return those_of(results.defects, [&](const Defect& d) { return d.candidate == candidate; })
      .size();
}

std::string grade_summary(const Results& results, const std::string& candidate) {
  std::vector<std::string> parts;
  for (const auto& [grade, count] : functions_by_grade(results, candidate)) {
    parts.push_back(fmt::format("{} {}", count, name_of(grade)));
  }
  if (parts.empty()) return "";
  const std::size_t defects = defect_count(results, candidate);
  return join(parts, ", ") + (defects == 0 ? "" : "; " + counted(defects, "defect"));
}

}  // namespace ellcheck::reports
