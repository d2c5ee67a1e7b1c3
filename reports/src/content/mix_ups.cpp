#include "content/mix_ups.hpp"

#include <fmt/format.h>

#include "content/grouping.hpp"
#include "text/escape.hpp"

namespace ellcheck::reports {
namespace {

Entry cost_entry(const MixUpCell& cell) {
  if (cell.verdict == FormulaVerdict::holds) return {"0", Shade::best};
  if (cell.verdict == FormulaVerdict::not_applicable) return {"–", Shade::muted};
  if (cell.verdict != FormulaVerdict::fails) return {"?", Shade::undecided};
  return {fmt::format("✗ {:.2g}", cell.error), cell.error < 1 ? Shade::poor : Shade::bad};
}

Sheet cost_sheet(std::string anchor, const MixUp& mix_up, const MixUpCell& cell) {
  Sheet sheet{std::move(anchor),
              fmt::format("{} · {} · {}", mix_up.title, cell.lattice_case, cell.convention)};
  std::vector<Detail> facts{{"Formula", mix_up.formula.formula}};
  if (const auto& example = cell.counterexample) {
    facts.insert(facts.end(), {{"Error", fmt::format("{:.2g} of the greater side", cell.error)},
                               {"Fails at", example->input},
                               {"Left", example->left},
                               {"Right", example->right}});
  } else {
    facts.push_back(
        {"Note", cell.verdict == FormulaVerdict::holds ? "it holds as it stands" : cell.note});
  }
  sheet.parts = {{facts, cell.counterexample ? cell.counterexample->replay : ""}};
  if (!cell.translation.empty())
    sheet.parts.push_back({{{"Translated", cell.translation}}, cell.command});
  return sheet;
}

Pointers<MixUpCell> cells_of(const MixUp& mix_up) {
  return those_of(mix_up.cells, [](const MixUpCell&) { return true; });
}

Table cost_table(const MixUp& mix_up, std::size_t number, std::vector<Sheet>& sheets) {
  Table table{
      .id = "mix-up " + mix_up.id,
      .title = mix_up.title,
      .caption = fmt::format("Written for {}. {}", mix_up.written_for, mix_up.remark),
      .columns = {{.name = "Case", .prose = true}},
      .records = {{"case", "convention", "verdict", "error", "fails_at", "replay", "translation"}},
      .formula = &mix_up.formula,
      .folded = number > 1};
  const std::vector<Group<MixUpCell>> conventions =
      grouped_by(cells_of(mix_up), &MixUpCell::convention);
  for (const Group<MixUpCell>& convention : conventions) table.columns.push_back({convention.name});
  for (const Group<MixUpCell>& line : grouped_by(cells_of(mix_up), &MixUpCell::lattice_case)) {
    Row& row = table.rows.emplace_back(table.columns.size(), Entry{"–", Shade::muted});
    row[0] = {line.name};
    for (const MixUpCell* cell : line.members) {
      const auto column =
          std::ranges::find(conventions, cell->convention, &Group<MixUpCell>::name) -
          conventions.begin();
      Entry& entry = row[static_cast<std::size_t>(column) + 1] = cost_entry(*cell);
      entry.link = fmt::format("mix-up-{}-{}-{}", number, table.rows.size(), column + 1);
      sheets.push_back(cost_sheet(entry.link, mix_up, *cell));
      const Counterexample example = cell->counterexample.value_or(Counterexample{});
      table.records.push_back({cell->lattice_case, cell->convention,
                               std::string{name_of(cell->verdict)}, fmt::format("{}", cell->error),
                               example.input, example.replay, cell->translation});
    }
  }
  return table;
}

Table cost_overview(const std::vector<MixUp>& mix_ups) {
  Table table{.id = "mix-ups",
              .title = "Where each formula fails",
              .caption = "In how many of the cases in which the convention has a rule.",
              .columns = {{.name = "Formula", .prose = true}}};
  const std::vector<Group<MixUpCell>> conventions =
      grouped_by(cells_of(mix_ups.front()), &MixUpCell::convention);
  for (const Group<MixUpCell>& convention : conventions) table.columns.push_back({convention.name});
  for (const MixUp& mix_up : mix_ups) {
    const std::string anchor = "table-" + slug("mix-up " + mix_up.id);
    Row& row = table.rows.emplace_back(Row{{.text = mix_up.title, .link = anchor}});
    for (const Group<MixUpCell>& convention : conventions) {
      const auto count = [&](FormulaVerdict verdict) {
        return std::ranges::count_if(mix_up.cells, [&](const MixUpCell& cell) {
          return cell.convention == convention.name && cell.verdict == verdict;
        });
      };
      const auto failing = count(FormulaVerdict::fails);
      const auto all = failing + count(FormulaVerdict::holds);
      row.push_back(all == 0       ? Entry{"–", Shade::muted}
                    : failing == 0 ? Entry{fmt::format("0 of {}", all), Shade::best, anchor}
                                   : Entry{fmt::format("✗ {} of {}", failing, all),
                                           failing < all ? Shade::poor : Shade::bad, anchor});
    }
  }
  return table;
}

}  // namespace

std::vector<Table> mix_up_tables(const std::vector<MixUp>& mix_ups, std::vector<Sheet>& sheets) {
  if (mix_ups.empty()) return {};
  std::vector<Table> tables{cost_overview(mix_ups)};
  for (const MixUp& mix_up : mix_ups) tables.push_back(cost_table(mix_up, tables.size(), sheets));
  return tables;
}

}  // namespace ellcheck::reports
