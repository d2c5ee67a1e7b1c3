#include <algorithm>

#include "checks/support/text.hpp"
#include "content/claims.hpp"
#include "content/defects.hpp"
#include "content/front.hpp"
#include "content/grades.hpp"
#include "content/grouping.hpp"
#include "content/totals.hpp"
#include "html/html.hpp"
#include "plot/svg.hpp"
#include "text/view.hpp"
#include "text/wording.hpp"

namespace ellcheck::reports {
namespace {

void add_table(View& chapter, const Table& table, const Report& report) {
  View& view = chapter.add("tables")
                   .flag("folded", table.folded)
                   .set("question", table.question)
                   .set("answer", table.answer)
                   .set("id", table.id)
                   .set("title", table.title)
                   .set("caption", table.caption)
                   .set("link", table.link)
                   .set("figures", html_figures(table.drawings))
                   .set("formula", table.formula != nullptr ? html_formula(*table.formula) : "");
  add_links(view, "plots", table.plots);
  if (table.id != errata_id) {
    view.set("body", table.id == defects_id ? html_defects(report) : html_table(table));
    return;
  }
  for (const Claim* claim : errata_of(*report.results)) {
    view.add("errata").set("anchor", report.anchors.of(*claim)).set("body", html_claim(*claim));
  }
}

/// Long titles would crowd the other chapters out of the contents.
bool lists_its_tables(const Chapter& chapter) {
  constexpr std::size_t longest = 40;
  return !chapter.folded && chapter.tables.size() > 1 &&
         std::all_of(chapter.tables.begin(), chapter.tables.end(), [](const Table& table) {
           return table.title.size() <= longest && table.question.empty();
         });
}

void add_chapter(View& page, const Chapter& chapter, const Report& report) {
  View& view = page.add("chapters")
                   .set("id", chapter.id)
                   .set("title", chapter.title)
                   .set("introduction", chapter.introduction)
                   .flag("folded", chapter.folded)
                   .flag("listed", lists_its_tables(chapter));
  for (const Table& table : chapter.tables) {
    add_table(view, table, report);
    if (!table.question.empty())
      view.add("questions").set("id", table.id).set("title", table.question);
  }
  view.set("figures", html_figures(chapter.drawings));
  for (const Sheet& sheet : chapter.sheets) {
    View& dialog = page.add("sheets").set("anchor", sheet.id).set("title", sheet.title);
    for (const auto& [facts, replay] : sheet.parts) {
      View& part = dialog.add("parts").set("replay", replay);
      for (const Detail& fact : facts)
        part.add("facts").set("name", fact.label).set("value", fact.value);
    }
  }
}

}  // namespace

void add_links(View& view, const char* list, const std::vector<Link>& links) {
  for (const Link& link : links) view.add(list).set("anchor", link.anchor).set("text", link.text);
}

std::string html_figures(const std::vector<Drawing>& drawings) {
  View view;
  for (const Drawing& drawing : drawings) {
    std::string panels;
    for (const std::string& panel : drawing.panels) panels += panel;
    view.add("drawings")
        .flag("in_panels", !panels.empty())
        .set("name", drawing.name)
        .set("title", drawing.figure->title)
        .set("caption", drawing.figure->caption)
        .set("svg", panels.empty() ? inline_svg(drawing.svg, drawing.name + '_') : panels);
  }
  return view.render("figures.html");
}

std::string html_page(const Report& report) {
  View page = front_matter(report);
  for (const Chapter& chapter : report.chapters) add_chapter(page, chapter, report);
  for (const Claim& claim : report.results->claims) {
    if (is_erratum(claim)) continue;
    page.add("other_claims")
        .set("anchor", report.anchors.of(claim))
        .set("place", claim.place)
        .set("body", html_claim(claim));
  }
  return page.set("cells", html_cell_details(report))
      .set("style", template_text("page.css"))
      .set("script", template_text("page.js"))
      .render("page.html");
}

}  // namespace ellcheck::reports
