#include "content/cell_tables.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "checks/support/text.hpp"
#include "content/totals.hpp"

namespace ellcheck::reports {
namespace {

/// A cell's name along one side of a table.
struct Side {
  std::string title;
  std::string Cell::*name;
};

struct Layout {
  const char* section;
  Side down;
  Side across;
};

/// Regions run down the page: they are many, and their names are long.
Layout layout_of(Section section) {
  const std::array<Layout, 5> layouts{{
      {"regions", {"Region", &Cell::column}, {"Function", &Cell::row}},
      {"cases", {"Function", &Cell::row}, {"Case", &Cell::column}},
      {"conventions", {"Case", &Cell::row}, {"Convention", &Cell::column}},
      {"witnesses", {"Region", &Cell::column}, {"Function", &Cell::row}},
      {"motions", {"System", &Cell::row}, {"Regime", &Cell::column}},
  }};
  return layouts.at(static_cast<std::size_t>(section));
}

std::string caption_of(const Pointers<Cell>& cells, const std::vector<Group<Cell>>& candidates) {
  std::vector<std::string> units;
  for (const Group<Cell>& unit : grouped_by(cells, &Cell::unit)) units.push_back(unit.name);
  std::string caption = "Greatest error";
  // A table without budgets compares something else, which its title names.
  if (candidates.size() == 1 && totals_of(cells).verdicts.judged() > 0)
    caption += " of " + candidates.front().name;
  caption += " (" + join(units, " or ") + ").";
  for (const Group<Cell>& candidate : candidates) {
    const std::vector<Group<Cell>> notes = grouped_by(candidate.members, &Cell::note);
    if (notes.size() == 1 && !notes.front().name.empty()) {
      caption += " " + (candidates.size() == 1 ? "Note" : candidate.name) + ": " +
                 notes.front().name + ".";
    }
  }
  return caption;
}

Pointers<Cell> named(Pointers<Cell> cells, const Side& side, const std::string& name) {
  std::erase_if(cells, [&](const Cell* cell) { return cell->*side.name != name; });
  return cells;
}

/// A line's name, with its description if all its cells have the same.
Entry line_heading(const Group<Cell>& line) {
  const std::vector<Group<Cell>> descriptions = grouped_by(line.members, &Cell::description);
  return {.text = line.name, .hint = descriptions.size() == 1 ? descriptions.front().name : ""};
}

/// Each once, in the order of the cells.
std::vector<Link> plots_of(const Pointers<Cell>& cells, const Anchors& anchors) {
  std::vector<Link> links;
  std::set<std::string> seen;
  for (const Cell* cell : cells) {
    for (Link& link : anchors.plots_of(*cell)) {
      if (seen.insert(link.anchor).second) links.push_back(std::move(link));
    }
  }
  return links;
}

/// The label of the detail that all these cells give first, such as their case; or "".
std::string common_detail(const std::vector<Group<Cell>>& lines) {
  std::set<std::string> labels;
  for (const Group<Cell>& line : lines) {
    for (const Cell* cell : line.members)
      labels.insert(cell->details.empty() ? "" : cell->details.front().label);
  }
  return labels.size() == 1 ? *labels.begin() : "";
}

class HeatMap {
 public:
  HeatMap(const Pointers<Cell>& cells, Layout layout, const Provenance& run, const Anchors& anchors)
      : layout_{std::move(layout)},
        lines_{grouped_by(cells, layout_.down.name)},
        columns_{grouped_by(cells, layout_.across.name)},
        candidates_{by_candidate(cells, run)},
        anchors_{&anchors} {}

  void fill(Table& table) const {
    table.columns = {{.name = layout_.down.title, .prose = true}};
    if (is_sparse()) return fill_list(table);
    if (candidates_.size() > 1 && columns_.size() * candidates_.size() > widest) {
      return fill_stacked(table);
    }
    fill_side_by_side(table);
  }

  [[nodiscard]] const std::vector<Group<Cell>>& candidates() const { return candidates_; }

 private:
  static constexpr std::size_t widest = 12;  ///< In columns of figures that fit a page.

  /// Systems have regimes of their own, so most of a grid of them would be empty.
  [[nodiscard]] bool is_sparse() const {
    std::size_t filled = 0;
    for (const Group<Cell>& line : lines_) {
      filled += grouped_by(line.members, layout_.across.name).size();
    }
    return 2 * filled <= lines_.size() * columns_.size();
  }

  [[nodiscard]] Entry entry(const Group<Cell>& line, const std::string& column,
                            const std::string& candidate) const {
    return error_entry(of_candidate(named(line.members, layout_.across, column), candidate),
                       *anchors_, columns_.size() > widest ? Digits::few : Digits::three);
  }

  void fill_side_by_side(Table& table) const {
    for (const Group<Cell>& column : columns_) {
      for (const Group<Cell>& candidate : candidates_) {
        table.columns.push_back(candidates_.size() == 1 ? Column{column.name}
                                                        : Column{candidate.name, column.name});
      }
    }
    for (const Group<Cell>& line : lines_) {
      Row& row = table.rows.emplace_back(Row{line_heading(line)});
      for (const Group<Cell>& column : columns_) {
        for (const Group<Cell>& candidate : candidates_) {
          row.push_back(entry(line, column.name, candidate.name));
        }
      }
    }
  }

  void fill_stacked(Table& table) const {
    table.key_columns = 2;
    table.columns.push_back({.name = "Candidate", .prose = true});
    for (const Group<Cell>& column : columns_) table.columns.push_back({column.name});
    for (const Group<Cell>& line : lines_) {
      for (const Group<Cell>& candidate : candidates_) {
        if (of_candidate(line.members, candidate.name).empty()) continue;
        Row& row = table.rows.emplace_back(Row{line_heading(line), {candidate.name}});
        for (const Group<Cell>& column : columns_) {
          row.push_back(entry(line, column.name, candidate.name));
        }
      }
    }
  }

  void fill_list(Table& table) const {
    table.key_columns = 2;
    table.columns.push_back({.name = layout_.across.title, .prose = true});
    const std::string detail = common_detail(lines_);
    if (!detail.empty()) table.columns.push_back({.name = detail, .prose = true});
    for (const Group<Cell>& candidate : candidates_) table.columns.push_back({candidate.name});
    for (const Group<Cell>& line : lines_) {
      Row& tiles = table.tiles.emplace_back(Row{line_heading(line)});
      if (const auto plots = plots_of(line.members, *anchors_); !plots.empty())
        tiles.front().link = plots.front().anchor;
      for (const Group<Cell>& column : grouped_by(line.members, layout_.across.name)) {
        Row& row = table.rows.emplace_back(Row{{line.name}, {column.name}});
        const std::string value =
            detail.empty() ? "" : column.members.front()->details.front().value;
        if (!detail.empty()) row.push_back({value});
        for (const Group<Cell>& candidate : candidates_) {
          Entry tile = row.emplace_back(entry(line, column.name, candidate.name));
          tile.label = column.name + (candidates_.size() == 1 ? "" : ", " + candidate.name);
          tile.hint = value;
          if (!tile.link.empty()) tiles.push_back(std::move(tile));
        }
      }
    }
  }

  Layout layout_;
  std::vector<Group<Cell>> lines_;
  std::vector<Group<Cell>> columns_;
  std::vector<Group<Cell>> candidates_;
  const Anchors* anchors_;
};

}  // namespace

Records cell_records(const Pointers<Cell>& cells) {
  Records records{{"id", "candidate", "row", "column", "verdict", "unit", "budget", "points",
                   "failures", "undecided", "over_budget", "max", "median", "p99",
                   "correctly_rounded", "worst_input", "replay", "grade", "declined"}};
  for (const Cell* cell : cells) {
    const Statistics& s = cell->statistics;
    const bool measured = s.measured() > 0;
    const auto error = [&](double value) { return measured ? format_exactly(value) : ""; };
    const WorstPoint worst = cell->worst.empty() ? WorstPoint{} : cell->worst.front();
    records.push_back(
        {cell->key.id(), cell->candidate, cell->row, cell->column,
         std::string{name_of(cell->verdict)}, cell->unit,
         cell->rule.tolerance ? format_exactly(cell->rule.tolerance->limit) : "",
         std::to_string(s.points), std::to_string(s.failures), std::to_string(s.undecided),
         std::to_string(s.over_budget), error(s.max), error(s.median), error(s.p99),
         s.correctly_rounded ? format_exactly(*s.correctly_rounded) : "", worst.input, worst.replay,
         cell->grading ? std::string{name_of(cell->grading->grade)} : "",
         std::to_string(s.declined)});
  }
  return records;
}

std::vector<Table> cell_tables(const Results& results, Section section, const Anchors& anchors) {
  const Layout layout = layout_of(section);
  const auto cells = those_of(results.cells, [&](const Cell& c) { return c.section == section; });
  std::vector<Table> tables;
  // A cell whose place is taken goes into a further table, so that none is hidden.
  std::map<std::array<std::string, 4>, int> occupants;
  const auto title_for = [&](const Cell& cell) {
    const int number = ++occupants[{cell.table, cell.row, cell.column, cell.candidate}];
    return number == 1 ? cell.table : cell.table + " (" + std::to_string(number) + ")";
  };
  for (const Group<Cell>& group : grouped_by(cells, title_for)) {
    const HeatMap map{group.members, layout, results.provenance, anchors};
    map.fill(tables.emplace_back(Table{.id = layout.section + (' ' + group.name),
                                       .title = group.name,
                                       .caption = caption_of(group.members, map.candidates()),
                                       .records = cell_records(group.members)}));
    if (tables.back().tiles.empty()) tables.back().plots = plots_of(group.members, anchors);
  }
  return tables;
}

}  // namespace ellcheck::reports
