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

std::string html_defects(const Results& results) {
  const std::vector<Defect>& defects = results.defects;
  constexpr std::size_t shown = 10;
  View view;
  View* list = &view.add("lists");
  for (std::size_t i = 0; i < defects.size(); ++i) {
    if (i == shown)
      list = &view.add("lists").set("more", grouped(defects.size() - shown) + " more");
    const Defect& defect = defects[i];
    list->add("defects")
        .set("candidate", defect.candidate)
        .set("functions", join(defect.functions, ", "))
        .set("grade", name_of(defect.grade))
        .set("class", css_class(shade_of(defect.grade)))
        .set("where", defect.where)
        .set("what", symptom_of(defect))
        .flag("occasional", defect.occasional)
        .set("status", status_word(defect))
        .set("faulty", hit_rate(defect))
        .set("remarks", join(defect_remarks(defect), "; "))
        .set("upstream", upstream_paragraph(defect, results))
        .set("input", defect.input)
        .set("got", defect.got)
        .set("expected", defect.expected)
        .set("replay", defect.replay);
  }
  return view.render("defects.html");
}

void add_table(View& chapter, const Table& table, bool folded, const Report& report) {
  View& view = chapter.add("tables")
                   .flag("folded", folded)
                   .set("id", table.id)
                   .set("title", table.title)
                   .set("caption", table.caption)
                   .set("link", table.link)
                   .set("formula", table.formula != nullptr ? html_formula(*table.formula) : "");
  if (table.id != errata_id) {
    view.set("body", table.id == defects_id ? html_defects(*report.results) : html_table(table));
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
         std::all_of(chapter.tables.begin(), chapter.tables.end(),
                     [](const Table& table) { return table.title.size() <= longest; });
}

void add_chapter(View& page, const Chapter& chapter, const Report& report) {
  View& view = page.add("chapters")
                   .set("id", chapter.id)
                   .set("title", chapter.title)
                   .set("introduction", chapter.introduction)
                   .flag("folded", chapter.folded)
                   .flag("listed", lists_its_tables(chapter));
  for (std::size_t i = 0; i < chapter.tables.size(); ++i) {
    add_table(view, chapter.tables[i], i >= chapter.open_tables, report);
  }
  for (const Drawing& drawing : chapter.drawings) {
    view.add("drawings")
        .set("name", drawing.name)
        .set("title", drawing.figure->title)
        .set("caption", drawing.figure->caption)
        .set("svg",
             inline_svg(drawing.svg,
                        "shape" + std::to_string(drawing.figure - report.results->figures.data())));
  }
}

}  // namespace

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
