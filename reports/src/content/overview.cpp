#include "content/overview.hpp"

#include <algorithm>

#include "content/grades.hpp"
#include "content/totals.hpp"
#include "text/wording.hpp"

namespace ellcheck::reports {
namespace {

/// One line for each pair of an outer and an inner name; without an inner name, for each outer.
struct Roll {
  Table table;
  std::string Cell::*outer = nullptr;
  std::string Cell::*inner = nullptr;
};

/// Never "0%" for a share that is merely small.
std::string share_of_points(std::uint64_t some, std::uint64_t all) {
  if (some == 0) return "0";
  const double share = static_cast<double>(some) / static_cast<double>(all);
  return share < 0.001 ? "< 0.1%" : percentage(share);
}

void add_figures(Row& row, const Pointers<Cell>& cells, const Anchors& anchors) {
  const Totals totals = totals_of(cells);
  row.push_back(error_entry(cells, anchors));
  for (const std::string& text :
       {share_of_points(totals.beyond_rule, totals.points), grouped(totals.failures)}) {
    const bool nothing = totals.points == 0;
    row.push_back({.text = nothing ? "–" : text,
                   .shade = nothing || text == "0" ? Shade::muted : Shade::none});
  }
}

Table rolled_up(Roll roll, const Pointers<Cell>& cells, const Provenance& run,
                const Anchors& anchors) {
  Table& table = roll.table;
  table.key_columns = table.columns.size();
  for (Column& column : table.columns) column.prose = true;
  const std::vector<Group<Cell>> candidates = by_candidate(cells, run);
  for (const Group<Cell>& candidate : candidates) {
    for (const char* name : {"worst", "beyond rule", "no value"}) {
      table.columns.push_back({name, candidate.name});
    }
  }
  for (const Group<Cell>& outer : grouped_by(cells, roll.outer)) {
    for (const Group<Cell>& line :
         grouped_by(outer.members, roll.inner ? roll.inner : roll.outer)) {
      Row& row = table.rows.emplace_back(Row{{outer.name}});
      if (roll.inner != nullptr) row.push_back({line.name});
      for (const Group<Cell>& candidate : candidates) {
        add_figures(row, of_candidate(line.members, candidate.name), anchors);
      }
    }
  }
  return std::move(table);
}

}  // namespace

Table function_overview(const Results& results, const Anchors& anchors) {
  return rolled_up(
      {{.id = "functions",
        .title = "Every function",
        .caption = "Over all regions and cases: the greatest error in ulps, the share of "
                   "points below their grade or over their budget, and the number of points "
                   "without a value.",
        .columns = {{"Group"}, {"Function"}}},
       &Cell::table,
       &Cell::row},
      those_of(results.cells, measures_a_function), results.provenance, anchors);
}

std::vector<Table> overview_tables(const Results& results, const Anchors& anchors) {
  std::vector<Table> tables{grade_matrix(results, anchors), defect_table(results),
                            clean_domain_table(results), function_overview(results, anchors)};
  tables.front().caption = grade_legend;
  const auto add = [&](Section section, Roll roll) {
    const auto cells = those_of(results.cells, [&](const Cell& cell) {
      return cell.section == section && cell.rule.is_set();
    });
    tables.push_back(rolled_up(std::move(roll), cells, results.provenance, anchors));
  };
  add(Section::cases,
      {{.title = "Every case",
        .caption = "The Weierstrass functions taken together, by the signs of (g3, Δ), in ulps.",
        .columns = {{"Case"}}},
       &Cell::column});
  add(Section::conventions,
      {{.title = "Conventions",
        .caption = "What depends on the convention, over all cases and conventions.",
        .columns = {{"Quantity"}, {"Unit"}}},
       &Cell::table,
       &Cell::unit});
  add(Section::motions,
      {{.title = "Motions",
        .caption = "Closed forms against the equations of motion, over all regimes.",
        .columns = {{"System"}, {"Unit"}}},
       &Cell::row,
       &Cell::unit});
  std::erase_if(tables, [](const Table& table) { return table.rows.empty(); });
  return tables;
}

}  // namespace ellcheck::reports
