#include <algorithm>

#include "checks/support/text.hpp"
#include "content/defects.hpp"
#include "content/totals.hpp"
#include "html/html.hpp"
#include "text/wording.hpp"

namespace ellcheck::reports {
namespace {

/// Those of the example's function come first.
std::vector<Link> cells_of(const Defect& defect, const Report& report) {
  constexpr std::size_t most = 6;
  Pointers<Cell> cells = those_of(report.results->cells, [&](const Cell& cell) {
    return cell.candidate == defect.candidate && cell.grading && !is_sound(cell.grading->grade) &&
           std::ranges::count(defect.cells, cell.key.id()) > 0;
  });
  std::stable_partition(cells.begin(), cells.end(), [&](const Cell* cell) {
    return !defect.functions.empty() && cell->grading->function == defect.functions.front();
  });
  cells.resize(std::min(cells.size(), most));
  std::vector<Link> links;
  for (const Cell* cell : cells)
    links.push_back({report.anchors.of(*cell), cell->row + " in " + cell->column});
  return links;
}

void add_defect(View& list, const Defect& defect, std::size_t number, const Report& report) {
  const auto place = report.places.find(&defect);
  const bool has_picture = place != report.places.end();
  View& view = list.add("defects")
                   .set("anchor", report.anchors.of(defect))
                   .set("number", std::to_string(number))
                   .flag("open", number == 1 && has_picture)
                   .set("picture", has_picture ? html_figures({place->second}) : "")
                   .set("candidate", defect.candidate)
                   .set("functions", join(defect.functions, ", "))
                   .set("grade", name_of(defect.grade))
                   .set("class", css_class(shade_of(defect.grade)))
                   .set("where", defect.where)
                   .set("condition", defect.condition)
                   .set("what", symptom_of(defect))
                   .flag("occasional", defect.occasional)
                   .set("status", status_word(defect))
                   .set("hits", hit_rate(defect))
                   .set("remarks", join(defect_remarks(defect), "; "))
                   .set("upstream", upstream_paragraph(defect, *report.results))
                   .set("input", defect.input)
                   .set("got", defect.got)
                   .set("expected", defect.expected)
                   .set("replay", defect.replay);
  add_links(view, "cells", cells_of(defect, report));
}

}  // namespace

std::string html_defects(const Report& report) {
  constexpr std::size_t shown = 10;
  const std::vector<Defect>& defects = report.results->defects;
  View view;
  View* list = &view.add("lists");
  for (std::size_t i = 0; i < defects.size(); ++i) {
    if (i == shown)
      list = &view.add("lists").set("more", grouped(defects.size() - shown) + " more");
    add_defect(*list, defects[i], i + 1, report);
  }
  return view.render("defects.html");
}

}  // namespace ellcheck::reports
