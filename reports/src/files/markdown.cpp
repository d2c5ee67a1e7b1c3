#include "content/front.hpp"
#include "content/overview.hpp"
#include "files/formats.hpp"
#include "text/escape.hpp"

namespace ellcheck::reports {
namespace {

std::string markdown_entry(const Entry& entry) { return escape_markdown(flat_text(entry)); }

std::string markdown_figures(const std::vector<Drawing>& drawings) {
  View view;
  for (const Drawing& drawing : drawings) {
    view.add("drawings")
        .set("name", drawing.name)
        .set("title", drawing.figure->title)
        .set("caption", drawing.figure->caption);
  }
  return view.render("figures.md");
}

std::string markdown_rows(const Table& table) {
  std::string text = "|";
  std::string rule = "|";
  for (const Column& column : table.columns) {
    text += ' ' + escape_markdown(flat_name(column)) + " |";
    rule += column.prose ? "---|" : "--:|";
  }
  text += '\n' + rule;
  for (std::size_t r = 0; r < table.rows.size(); ++r) {
    text += "\n|";
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
      text += repeats_above(table, r, c) ? " |" : ' ' + markdown_entry(table.rows[r][c]) + " |";
    }
  }
  return text;
}

void add_markdown_table(View& view, const Table& table) {
  view.add("tables")
      .set("question", table.question)
      .set("answer", table.answer)
      .set("title", table.title)
      .set("caption", table.caption)
      .set("formula", table.formula != nullptr ? markdown_block(table.formula->formula) : "")
      .set("figures", markdown_figures(table.drawings))
      .set("rows", markdown_rows(table));
}

}  // namespace

std::string markdown_report(const Report& report) {
  View view = front_matter(report);
  for (const Chapter& chapter : report.chapters) {
    View& part =
        view.add("chapters").set("title", chapter.title).set("introduction", chapter.introduction);
    for (const Table& table : chapter.tables) add_markdown_table(part, table);
    part.set("figures", markdown_figures(chapter.drawings));
  }
  return view.set("command_block", markdown_block(report.results->provenance.command))
      .render("report.md");
}

std::string markdown_overview(const Report& report) {
  View view = front_matter(report);
  const bool is_of_runs = report.results->trajectories && !report.chapters.empty();
  for (const Table& table : is_of_runs ? report.chapters.front().tables
                                       : overview_tables(*report.results, report.anchors))
    add_markdown_table(view, table);
  return view.render("overview.md");
}

}  // namespace ellcheck::reports
