#include <array>

#include "html/html.hpp"
#include "text/view.hpp"

namespace ellcheck::reports {
namespace {

View& set_entry(View& view, const Entry& entry, std::string classes) {
  const std::string_view shade = css_class(entry.shade);
  if (!shade.empty()) classes += (classes.empty() ? "" : " ") + std::string{shade};
  return view.set("text", entry.text)
      .set("class", classes)
      .set("link", entry.link)
      .set("hint", entry.hint)
      .set("struck", entry.struck)
      .set("label", entry.label);
}

std::string column_classes(const Table& table, std::size_t index) {
  const Column& column = table.columns[index];
  if (index == 0) return "lead";
  if (index == 1 && table.key_columns > 1) return "second";
  if (column.prose) return "prose";
  return index > 0 && column.group != table.columns[index - 1].group ? "first" : "";
}

/// The rows with the same first name, which print keeps on one page.
void add_rows(View& view, const Table& table) {
  View* block = nullptr;
  for (std::size_t r = 0; r < table.rows.size(); ++r) {
    if (block == nullptr || (table.key_columns > 1 && !repeats_above(table, r, 0)))
      block = &view.add("blocks");
    View& row = block->add("rows");
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
      if (repeats_above(table, r, c)) continue;
      std::size_t span = 1;
      while (r + span < table.rows.size() && repeats_above(table, r + span, c)) ++span;
      const bool is_key = c < table.key_columns;
      set_entry(row.add(is_key ? "keys" : "entries"), table.rows[r][c], column_classes(table, c))
          .set("span", span > 1 ? std::to_string(span) : "");
    }
  }
}

}  // namespace

std::string_view css_class(Shade shade) {
  constexpr std::array names{"", "muted", "open", "h0", "h1", "stable", "h2", "h3", "h4", "h5"};
  return names.at(static_cast<std::size_t>(shade));
}

std::string html_table(const Table& table) {
  View view;
  view.set("title", table.title.empty() ? "Verdicts" : table.title);
  for (const Row& tiles : table.tiles) {
    View& line = view.add("lines").set("name", tiles.front().text).set("plot", tiles.front().link);
    for (std::size_t i = 1; i < tiles.size(); ++i) set_entry(line.add("tiles"), tiles[i], "");
  }
  if (!table.tiles.empty()) return view.render("tiles.html");

  for (std::size_t c = 0; has_column_groups(table) && c < table.columns.size();
       c += group_width(table, c)) {
    view.add("groups")
        .set("name", table.columns[c].group)
        .set("class", c == 0 ? "corner" : "")
        .set("span", std::to_string(group_width(table, c)));
  }
  for (std::size_t c = 0; c < table.columns.size(); ++c) {
    view.add("columns").set("name", table.columns[c].name).set("class", column_classes(table, c));
  }
  constexpr std::size_t many_columns = 14;
  add_rows(view, table);
  return view.flag("of_figures", !table.columns.back().prose)
      .flag("wide", table.columns.size() > many_columns)
      .render("table.html");
}

}  // namespace ellcheck::reports
