#include <algorithm>

#include <fmt/format.h>

#include "checks/support/text.hpp"
#include "content/totals.hpp"
#include "files/formats.hpp"
#include "text/escape.hpp"
#include "text/view.hpp"
#include "text/wording.hpp"

namespace ellcheck::reports {
namespace {

/// In characters, up to a limit at which lines are broken anyway.
std::size_t natural_width(const Table& table, std::size_t column) {
  constexpr std::size_t widest = 40;
  std::size_t width = table.columns[column].name.size();
  for (const Row& row : table.rows) width = std::max(width, flat_text(row[column]).size());
  return std::clamp<std::size_t>(width + 2, 4, widest);
}

/// A long table cannot be scaled to the page, so its columns share out the width of the line.
std::string column_types(const Table& table, bool is_long) {
  std::size_t total = 0;
  for (std::size_t c = 0; c < table.columns.size(); ++c) total += natural_width(table, c);
  std::string types;
  for (std::size_t c = 0; c < table.columns.size(); ++c) {
    const bool prose = table.columns[c].prose;
    const double share = static_cast<double>(natural_width(table, c)) / static_cast<double>(total);
    types += !is_long
                 ? (prose ? "l" : "r")
                 : fmt::format(
                       R"(>{{\ragged{}\arraybackslash}}p{{\dimexpr{:.3f}\linewidth-2\tabcolsep}})",
                       prose ? "right" : "left", share - 0.0005);
  }
  return types;
}

std::string group_headings(const Table& table) {
  if (!has_column_groups(table)) return "";
  std::vector<std::string> headings;
  std::string rules;
  for (std::size_t c = 0; c < table.columns.size(); c += group_width(table, c)) {
    const std::string& group = table.columns[c].group;
    headings.push_back(fmt::format(R"(\multicolumn{{{}}}{{c}}{{{}}})", group_width(table, c),
                                   escape_latex(group)));
    if (!group.empty())
      rules += fmt::format(R"(\cmidrule(lr){{{}-{}}})", c + 1, c + group_width(table, c));
  }
  return fmt::format("{} \\\\\n{}\n", join(headings, " & "), rules);
}

std::string latex_rows(const Table& table) {
  std::string rows;
  for (std::size_t r = 0; r < table.rows.size(); ++r) {
    std::vector<std::string> fields;
    fields.reserve(table.columns.size());
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
      fields.push_back(repeats_above(table, r, c) ? "" : escape_latex(flat_text(table.rows[r][c])));
    }
    rows += join(fields, " & ") + " \\\\\n";
  }
  return rows;
}

bool has_marked_errors(const Table& table) { return !table.records.empty(); }

}  // namespace

std::string latex_table(const Table& table, const Provenance& provenance) {
  constexpr std::size_t rows_on_a_page = 56;
  const bool is_long = table.rows.size() > rows_on_a_page || table.columns.back().prose;
  std::vector<std::string> names;
  names.reserve(table.columns.size());
  for (const Column& column : table.columns) names.push_back(escape_latex(column.name));
  return View{}
      .set("id", table.id)
      .set("title", table.title)
      .set("caption", table.formula != nullptr ? table.formula->formula : table.caption)
      .set("legend", has_marked_errors(table) ? error_legend : "")
      .set("run", fmt::format("ellcheck {}, {}, {}; reference: {}", provenance.version,
                              provenance.compiler, scope_of(provenance), provenance.reference))
      .set("types", column_types(table, is_long))
      .set("head", group_headings(table) + join(names, " & ") + " \\\\")
      .set("rows", latex_rows(table))
      .render(is_long ? "long-table.tex" : "table.tex");
}

}  // namespace ellcheck::reports
