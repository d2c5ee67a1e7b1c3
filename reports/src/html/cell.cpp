#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

#include <fmt/format.h>

#include "checks/support/text.hpp"
#include "content/totals.hpp"
#include "html/html.hpp"
#include "text/view.hpp"
#include "text/wording.hpp"

namespace ellcheck::reports {
namespace {

/// Few enough bins to take in at a glance. Errors within budget keep their detail the longest.
std::vector<HistogramBin> coarsened(const Cell& cell) {
  constexpr std::size_t most = 12;
  std::vector<HistogramBin> bins = cell.statistics.histogram;
  const std::size_t kept = cell.unit == "ulp" ? most / 2 : 0;
  while (bins.size() > most) {
    std::vector<HistogramBin> fewer;
    for (std::size_t i = 0; i < bins.size(); ++i) {
      const bool joins = i > kept && (i - kept) % 2 == 1;
      if (joins) {
        fewer.back() = {bins[i].upper, fewer.back().count + bins[i].count};
      } else {
        fewer.push_back(bins[i]);
      }
    }
    bins = std::move(fewer);
  }
  return bins;
}

void add_distribution(View& view, const Cell& cell) {
  const Statistics& statistics = cell.statistics;
  const auto add_bar = [&](const std::string& name, std::uint64_t count, bool over) {
    if (count == 0) return;
    const double share =
        static_cast<double>(count) / static_cast<double>(std::max(count, statistics.points));
    view.add("bars")
        .set("name", name)
        .set("count", grouped(count))
        .set("width", fmt::format("{:.0f}", 100 * share))
        .flag("over", over);
  };
  for (const HistogramBin& bin : coarsened(cell)) {
    const double upper = std::min(bin.upper, statistics.max);
    add_bar("≤ " + format_error(upper), bin.count,
            cell.rule.tolerance && upper > cell.rule.tolerance->limit);
  }
  add_bar("no value", statistics.failures, true);
  add_bar("undecided", statistics.undecided, true);
}

void add_figures(View& view, const Cell& cell) {
  const Statistics& statistics = cell.statistics;
  const auto add = [&](std::string_view name, const std::string& value) {
    view.add("figures").set("name", name).set("value", value);
  };
  add("points", grouped(statistics.points));
  if (statistics.measured() > 0) {
    add("median", format_error(statistics.median));
    add("99th percentile", format_error(statistics.p99));
  }
  if (statistics.correctly_rounded)
    add("correctly rounded", percentage(*statistics.correctly_rounded));
  if (statistics.over_budget > 0)
    add(fmt::format("over {}", limit_name(cell)), grouped(statistics.over_budget));
  if (statistics.declined > 0) add("no value owed or given", grouped(statistics.declined));
  if (statistics.unclaimed > 0) add("outside its domain", grouped(statistics.unclaimed));
}

void add_worst_point(View& view, const WorstPoint& point, const std::string& unit) {
  view.add("worst")
      .set("error",
           std::isfinite(point.error) ? format_error(point.error) + ' ' + unit : "no value")
      .set("input", point.input)
      .set("got", point.got)
      .set("expected", point.expected)
      .set("condition", point.condition ? format_error(*point.condition) : "")
      .set("note", note_on(point))
      .set("replay", point.replay);
}

void add_grading(View& view, const Cell& cell) {
  const Grading& grading = *cell.grading;
  view.set("grade", name_of(grading.grade)).set("grade_class", css_class(shade_of(grading.grade)));
  if (is_sound(grading.grade)) return;
  for (const Grade grade : {Grade::unstable, Grade::wrong}) {
    if (grading.counts.of(grade) == 0) continue;
    view.add("figures").set("name", name_of(grade)).set("value", grouped(grading.counts.of(grade)));
  }
  // The greatest error may be one that conditioning explains; this one is not.
  if (grading.least_stable &&
      std::none_of(cell.worst.begin(), cell.worst.end(), [&](const WorstPoint& point) {
        return point.input == grading.least_stable->input;
      })) {
    add_worst_point(view, *grading.least_stable, cell.unit);
  }
}

/// An entry for a whole function leads to its greatest error, which conditioning may explain.
std::vector<Link> faults_of(const Cell& cell, const Cell& gravest, const Report& report) {
  std::vector<Link> links;
  const std::string id = cell.key.id();
  const std::vector<Defect>& defects = report.results->defects;
  for (std::size_t i = 0; i < defects.size(); ++i) {
    if (defects[i].candidate == cell.candidate && std::ranges::count(defects[i].cells, id) > 0)
      links.push_back({report.anchors.of(defects[i]), fmt::format("defect {}", i + 1)});
  }
  if (cell.grading && gravest.grading && !is_sound(gravest.grading->grade) &&
      gravest.grading->grade > cell.grading->grade) {
    links.push_back(
        {report.anchors.of(gravest), fmt::format("{} is {} in {}", gravest.row,
                                                 name_of(gravest.grading->grade), gravest.column)});
  }
  return links;
}

std::string cell_dialog(const Cell& cell, const Cell& gravest, const Report& report) {
  const Anchors& anchors = report.anchors;
  View view;
  add_links(view, "faults", faults_of(cell, gravest, report));
  add_links(view, "plots", anchors.plots_of(cell));
  view.set("anchor", anchors.of(cell))
      .set("id", cell.key.id())
      .set("candidate", report.results->trajectories ? "" : cell.candidate)
      .set("profiles", html_profiles(cell))
      .flag("of_a_trajectory", report.results->trajectories.has_value())
      .set("row", cell.row)
      .set("column", cell.column)
      .set("verdict", name_of(cell.verdict))
      .set("word", verdict_word(cell.verdict))
      .set("headline", cell_headline(cell))
      .set("description", cell.description)
      .set("note", cell.note)
      .set("reason",
           cell.rule.tolerance && cell.verdict != Verdict::pass ? cell.rule.tolerance->reason : "");
  add_figures(view, cell);
  // The errors of correctly rounded values are spread evenly up to half an ulp.
  if (!cell.grading || cell.grading->grade != Grade::rounded) add_distribution(view, cell);
  if (cell.grading) add_grading(view, cell);
  for (const Detail& detail : cell.details) {
    view.add("details").set("name", detail.label).set("value", detail.value);
  }
  // results.json has the further points of the thousands of cells with nothing amiss.
  const bool is_fine = cell.grading ? is_sound(cell.grading->grade) : cell.verdict == Verdict::pass;
  for (const WorstPoint& point : cell.worst) {
    add_worst_point(view, point, cell.unit);
    if (is_fine) break;
  }
  return view.render("cell.html");
}

}  // namespace

std::string html_cell_details(const Report& report) {
  std::string dialogs;
  const auto function_of = [](const Cell& cell) {
    return std::tuple{cell.candidate, cell.table, cell.row};
  };
  std::map<std::tuple<std::string, std::string, std::string>, const Cell*> gravest;
  for (const Cell& cell : report.results->cells) {
    const Cell*& known = gravest[function_of(cell)];
    if (known == nullptr || is_graver(cell, *known)) known = &cell;
  }
  for (const Cell& cell : report.results->cells)
    dialogs += cell_dialog(cell, *gravest.at(function_of(cell)), report);
  return dialogs;
}

}  // namespace ellcheck::reports
