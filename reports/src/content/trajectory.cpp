#include "content/trajectory.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <cctype>

#include "checks/support/text.hpp"
#include "content/cell_tables.hpp"
#include "content/totals.hpp"
#include "reports/account.hpp"
#include "reports/trajectory.hpp"
#include "text/wording.hpp"

namespace ellcheck::reports {
namespace {

bool has_a_tolerance(const Results& results) {
  return std::ranges::any_of(results.cells, [](const Cell& cell) { return cell.rule.is_set(); });
}

std::string column_heading(const std::string& name, const Trajectories& graded) {
  for (const TrajectoryRun& run : graded.runs) {
    if (run.units.contains(name) && !run.units.at(name).empty())
      return name + " (" + run.units.at(name) + ')';
  }
  return name;
}

void add_closing_rows(Table& table, const Trajectories& graded,
                      const std::vector<Group<Cell>>& columns) {
  Row tolerances{{"Tolerance"}, {}};
  Row orders{{"Observed order"}, {}};
  bool has_tolerances = false;
  for (const Group<Cell>& column : columns) {
    const std::optional<Tolerance>& tolerance = column.members.front()->rule.tolerance;
    has_tolerances |= tolerance.has_value();
    tolerances.push_back({tolerance ? fmt::format("{:g}", tolerance->limit) : "–"});
    const auto order = graded.orders.find(column.name);
    orders.push_back({order == graded.orders.end() ? "–" : fmt::format("{:.2f}", order->second)});
  }
  if (has_tolerances) table.rows.push_back(std::move(tolerances));
  if (!graded.orders.empty()) table.rows.push_back(std::move(orders));
}

Table run_table(const Results& results, const Anchors& anchors) {
  const Trajectories& graded = results.trajectories.value();
  const Pointers<Cell> cells = those_of(results.cells, [](const Cell&) { return true; });
  Table table{.id = "motions the trajectory against the exact motion",
              .title = "Greatest error of each column",
              .caption =
                  "✗ is beyond the tolerance, † has rows without a value, and ? is undecided. "
                  "A figure in parentheses has no tolerance.",
              .columns = {{.name = "Run", .prose = true}, {"Step"}},
              .records = cell_records(cells)};
  const std::vector<Group<Cell>> columns = grouped_by(cells, &Cell::column);
  for (const Group<Cell>& column : columns)
    table.columns.push_back({column_heading(column.name, graded)});
  // Two runs may have one name, but the family of their cells differs.
  const auto runs = grouped_by(cells, [](const Cell& cell) { return cell.key.family; });
  for (std::size_t r = 0; r < runs.size(); ++r) {
    const double step = runs.size() == graded.runs.size() ? graded.runs[r].step : 0;
    Row& row = table.rows.emplace_back(
        Row{{runs[r].members.front()->row}, {step > 0 ? fmt::format("{:.4g}", step) : "–"}});
    for (const Group<Cell>& column : columns) {
      Pointers<Cell> own = runs[r].members;
      std::erase_if(own, [&](const Cell* cell) { return cell->column != column.name; });
      row.push_back(error_entry(own, anchors));
      row.back().is_error = false;  // the caption has its own legend
    }
  }
  add_closing_rows(table, graded, columns);
  return table;
}

Table notes_table(const Trajectories& graded) {
  Table table{.id = "notes",
              .title = "Run by run",
              .columns = {{"Run", "", true}, {"On", "", true}, {"Note", "", true}},
              .key_columns = 2};
  for (const TrajectoryRun& run : graded.runs) {
    table.rows.push_back({{run.name}, {"rows"}, {run.outline}});
    for (const auto& [label, text] : run.notes) table.rows.push_back({{run.name}, {label}, {text}});
  }
  return table;
}

}  // namespace

std::vector<Chapter> trajectory_chapters(const Results& results, const Anchors& anchors,
                                         std::vector<Drawing> drawings) {
  // A plot of all runs together is about no one cell.
  const auto of_each = std::stable_partition(
      drawings.begin(), drawings.end(), [](const Drawing& d) { return d.figure->about.empty(); });
  constexpr std::ptrdiff_t first_screen = 2;
  const auto rest =
      std::max(of_each, drawings.begin() + std::min(first_screen, std::ssize(drawings)));
  return {{"motions",
           "Errors",
           "Each run against the exact motion from the same start.",
           {run_table(results, anchors)},
           {drawings.begin(), rest}},
          {"notes",
           "Notes",
           "What the errors show, the weightiest first.",
           {notes_table(results.trajectories.value())}},
          {"plots",
           "More plots",
           "Errors and conserved quantities over time.",
           {},
           {rest, drawings.end()}}};
}

void add_trajectory_front(View& view, const Results& results) {
  const Trajectories& graded = results.trajectories.value();
  const Verdict verdict = has_a_tolerance(results) ? verdict_of(results) : Verdict::not_applicable;
  std::string outcome = trajectory_outcome(results);
  outcome[0] = static_cast<char>(std::toupper(outcome[0]));
  std::uint64_t rows = 0;
  for (const TrajectoryRun& run : graded.runs) rows += run.rows;
  const auto worst = std::find_if(graded.runs.begin(), graded.runs.end(),
                                  [&](const TrajectoryRun& run) { return run.verdict == verdict; });
  const bool has_complaint =
      verdict != Verdict::pass && worst != graded.runs.end() && !worst->notes.empty();
  view.set("heading",
           graded.runs.size() == 1 ? "Accuracy of a trajectory" : "Accuracy of trajectories")
      .set("checked", fmt::format("{} of {} against the exact motion",
                                  counted(graded.runs.size(), "run"), graded.system))
      .set("scope", counted(rows, "row"))
      .add("trajectory")
      .set("system", graded.system)
      .set("verdict", name_of(verdict))
      .set("word", verdict == Verdict::not_applicable ? "MEASURED" : verdict_word(verdict))
      .set("outcome", outcome)
      .set("complaint", has_complaint ? worst->name + ": " + worst->notes.front().value : "")
      .set("order", graded.order_note)
      .set("account", results.provenance.candidates.empty()
                          ? ""
                          : account_summary(results, results.provenance.candidates.front().name));
}

}  // namespace ellcheck::reports
