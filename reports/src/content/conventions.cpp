#include "content/conventions.hpp"

#include <fmt/format.h>

#include "checks/support/text.hpp"
#include "content/cell_tables.hpp"
#include "content/convention_guide.hpp"
#include "content/mix_ups.hpp"
#include "content/totals.hpp"

namespace ellcheck::reports {
namespace {

/// Each candidate's labels, over the conventions that it is held to.
Table label_summary(const Group<Cell>& candidate, const Anchors& anchors) {
  Pointers<Cell> cells = candidate.members;
  std::erase_if(cells, [](const Cell* cell) { return !cell->rule.is_set(); });
  std::vector<std::string> conventions;
  for (const Group<Cell>& column : grouped_by(cells, &Cell::column))
    conventions.push_back(column.name);
  Table table{
      .id = "conventions of " + candidate.name,
      .title = "Roots and periods of " + candidate.name,
      .caption = fmt::format("Greatest error in ulps, in {}.",
                             conventions.size() == 1
                                 ? "the convention " + conventions.front()
                                 : fmt::format("any of {} conventions", conventions.size())),
      .columns = {{.name = "Case", .prose = true}}};
  const auto quantity_of = [](const Cell& cell) { return cell.key.subject; };
  const std::vector<Group<Cell>> quantities = grouped_by(cells, quantity_of);
  for (const Group<Cell>& quantity : quantities) table.columns.push_back({quantity.name});
  for (const Group<Cell>& line : grouped_by(cells, &Cell::row)) {
    Row& row = table.rows.emplace_back(Row{{line.name}});
    for (const Group<Cell>& quantity : quantities) {
      Pointers<Cell> own = line.members;
      std::erase_if(own, [&](const Cell* cell) { return quantity_of(*cell) != quantity.name; });
      row.push_back(error_entry(own, anchors));
    }
  }
  return table;
}

/// Conventions that use the same numbers under other names have the same errors.
void merge_equal_columns(Table& table) {
  const std::size_t conventions = table.columns.size() - 1;
  const auto is_blank = [](const Entry& entry) {
    return entry.shade == Shade::muted && entry.text == "–";
  };
  std::vector<std::vector<std::string>> names(table.columns.size());
  for (std::size_t c = 1; c < table.columns.size(); ++c) names[c] = {table.columns[c].name};
  for (std::size_t c = 2; c < table.columns.size();) {
    std::size_t twin = 1;
    const auto agrees = [&](const Row& row) {
      return row[c].text == row[twin].text || is_blank(row[c]);
    };
    while (twin < c && !std::ranges::all_of(table.rows, agrees)) ++twin;
    if (twin == c) {
      ++c;
      continue;
    }
    names[twin].push_back(names[c].front());
    const auto place = static_cast<std::ptrdiff_t>(c);
    names.erase(names.begin() + place);
    table.columns.erase(table.columns.begin() + place);
    for (Row& row : table.rows) row.erase(row.begin() + place);
  }
  for (std::size_t c = 1; c < table.columns.size(); ++c)
    table.columns[c].name = conventions > 1 && names[c].size() == conventions
                                ? "every convention"
                                : join(names[c], ", ");
  if (table.columns.size() <= conventions)
    table.caption +=
        " Conventions with the same errors, wherever they have a rule, share a column.";
}

std::vector<Table> accuracy_tables(const Results& results, const Anchors& anchors) {
  std::vector<Table> tables = cell_tables(results, Section::cases, anchors);
  for (std::size_t i = 1; i < tables.size(); ++i) tables[i].folded = true;
  const auto labels = those_of(
      results.cells, [](const Cell& cell) { return cell.section == Section::conventions; });
  for (const Group<Cell>& candidate : by_candidate(labels, results.provenance))
    tables.push_back(label_summary(candidate, anchors));
  for (Table& table : cell_tables(results, Section::conventions, anchors)) {
    if (table.key_columns == 1 && !has_column_groups(table)) merge_equal_columns(table);
    table.folded = true;
    tables.push_back(std::move(table));
  }
  return tables;
}

void add_part(Chapter& chapter, const char* question, const char* answer,
              std::vector<Table> tables) {
  std::erase_if(tables, [](const Table& table) { return table.rows.empty(); });
  if (tables.empty()) return;
  tables.front().question = question;
  tables.front().answer = answer;
  std::ranges::move(tables, std::back_inserter(chapter.tables));
}

}  // namespace

Chapter conventions_chapter(const Results& results, const Anchors& anchors, Painter& painter) {
  Chapter chapter{
      "conventions", "Cases and conventions",
      "The values of wp, zeta and sigma depend on the invariants g2 and g3 alone. Sources "
      "differ in how they number the roots e1, e2, e3 of 4e³ − g2 e − g3, and in the "
      "half-periods w1, w2, w3 that they choose. In each of them wp(w1) = e1, and so on."};
  if (results.guide) {
    add_part(chapter, "What are the cases?",
             "A case is named by the signs of (g3, Δ), where Δ = g2³ − 27 g3². For Δ < 0, some "
             "conventions change with the sign of g2 as well.",
             case_tables(*results.guide, painter));
    add_part(chapter, "What does each convention say?",
             "A rule gives the roots and half-periods in their order, for every lattice of a case.",
             rule_tables(*results.guide, chapter.sheets));
  }
  add_part(
      chapter, "What does a mix-up cost?",
      "Each formula below is right in one convention, and is fed the numbers of the others. An "
      "entry is the greatest difference of its sides at some sample points, over the size of the "
      "greater side. So ✗ 2 is a wrong sign. An entry opens its counterexample, and the formula "
      "as it must be written in that convention.",
      mix_up_tables(results.mix_ups, chapter.sheets));
  add_part(chapter, "How accurate is each candidate in each case?",
           "Against the reference, by the signs of (g3, Δ).", accuracy_tables(results, anchors));
  return chapter;
}

}  // namespace ellcheck::reports
