#include "content/convention_guide.hpp"

#include <fmt/format.h>

#include <cmath>

#include "checks/support/text.hpp"
#include "plot/lattice.hpp"

namespace ellcheck::reports {
namespace {

std::string six_digits(double x) { return fmt::format("{:.6g}", x); }

std::string label_value(const WorkedLabel& label) {
  if (!label.root) return "no rule";
  if (label.im == 0) return six_digits(label.re);
  const std::string imaginary = six_digits(label.im) + (std::isinf(label.im) ? "*i" : "i");
  return label.re == 0 ? imaginary : six_digits(label.re) + (label.im > 0 ? "+" : "") + imaginary;
}

std::string listed(const std::vector<WorkedLabel>& labels,
                   std::string (*text_of)(const WorkedLabel&)) {
  std::vector<std::string> texts;
  texts.reserve(labels.size());
  for (const WorkedLabel& label : labels) texts.push_back(text_of(label));
  return labels.empty() ? "no rule" : join(texts, ", ");
}

std::string symbol_of(const WorkedLabel& label) { return label.symbol; }

Column prose(std::string name) { return {.name = std::move(name), .prose = true}; }

Figure invariant_plane(const ConventionGuide& guide) {
  constexpr double right = 36;
  Series border{.label = "Δ = 0", .colour = 6};
  for (int step = -60; step <= 60; ++step) {
    const double root = std::sqrt(right / 3) * step / 60;
    border.x.push_back(3 * root * root);
    border.y.push_back(root * root * root);
  }
  Series inside = border;
  inside.label = "Δ > 0: three real roots";
  inside.style = SeriesStyle::area;
  inside.colour = 0;
  Series examples{.label = "worked lattices", .style = SeriesStyle::points, .colour = 1};
  for (const WorkedLattice& lattice : guide.lattices) {
    examples.x.push_back(lattice.g2);
    examples.y.push_back(lattice.g3);
  }
  return {
      .id = "cases",
      .title = "The cases (g3, Δ)",
      .caption =
          "The cases with a 0 lie on the axis g3 = 0 and on the curve Δ = 0. (0,0) is the cusp.",
      .x = {.label = "g2", .min = -20, .max = right},
      .y = {.label = "g3", .min = -46, .max = 46},
      .series = {
          inside,
          {.x = {-20, right, NAN, 0, 0}, .y = {0, 0, NAN, -46, 46}, .style = SeriesStyle::guide},
          border,
          examples,
          {.x = {30, 30, 10, 10, -10, -10, 21, -13, 26, 26},
           .y = {13, -13, 28, -28, 22, -22, 3, 3, 34, -34},
           .style = SeriesStyle::text,
           .texts = {"(+,+)", "(-,+)", "(+,-)", "(-,-)", "(+,-)", "(-,-)", "(0,+)", "(0,-)",
                     "(+,0)", "(-,0)"},
           .colour = 6}}};
}

/// A slug would drop the signs that tell the cases apart.
std::string id_of_case(const WorkedLattice& lattice) {
  return fmt::format(
      "case g2 {} g3 {}",
      lattice.g2 < 0 ? fmt::format("minus {}", -lattice.g2) : six_digits(lattice.g2),
      lattice.g3 < 0 ? fmt::format("minus {}", -lattice.g3) : six_digits(lattice.g3));
}

Table labellings_of(const WorkedLattice& lattice, Painter& painter) {
  Table table{.id = id_of_case(lattice),
              .title = fmt::format("Case {}: {}", lattice.lattice_case, lattice.shape),
              .caption = std::string{lattice_symbols},
              .columns = {prose("Conventions"), prose("e1, e2, e3"), prose("w1, w2, w3")}};
  for (const WorkedLabels& labels : lattice.labels) {
    table.rows.push_back({{join(labels.conventions, ", ")},
                          {listed(labels.roots, symbol_of)},
                          {listed(labels.half_periods, symbol_of)}});
  }
  std::vector<std::string> panels = lattice_panels(lattice);
  if (panels.empty()) return table;
  std::string whole = panels_together(lattice);
  table.drawings = {painter.frame(
      {.id = table.id,
       .title = "Period cell and roots in the case " + lattice.lattice_case,
       .caption = fmt::format(
           "The lattice g2 = {}, g3 = {}. Above, the half-periods{}; below, the roots in the "
           "complex "
           "plane. A half-period has the colour and the mark of the root that wp takes there.",
           lattice.g2, lattice.g3,
           lattice.delta == 0 ? ", of which the dashed ones are infinite"
                              : " and a period cell about 0")},
      std::move(whole), std::move(panels))};
  return table;
}

Table worked_table(const ConventionGuide& guide, std::vector<Sheet>& sheets) {
  Table table{
      .id = "worked lattices",
      .title = "One worked lattice a case",
      .caption =
          "W and iH are half the least real and imaginary periods. For Δ = 0 each number "
          "is its limit from Δ > 0.",
      .columns =
          {prose("Lattice"), prose("Conventions"), {"e1"}, {"e2"}, {"e3"}, {"w1"}, {"w2"}, {"w3"}},
      .key_columns = 2,
      .folded = true};
  for (const WorkedLattice& lattice : guide.lattices) {
    const std::string name = fmt::format("{}: g2 = {}, g3 = {}, W = {:.6g}, H = {:.6g}",
                                         lattice.lattice_case, lattice.g2, lattice.g3,
                                         lattice.real_half_period, lattice.imaginary_half_period);
    for (const WorkedLabels& labels : lattice.labels) {
      if (labels.roots.size() != 3 || labels.half_periods.size() != 3) continue;
      const std::string anchor = fmt::format("worked-{}", table.rows.size() + 1);
      Row& row = table.rows.emplace_back(
          Row{{name}, {.text = join(labels.conventions, ", "), .link = anchor}});
      for (const auto* three : {&labels.roots, &labels.half_periods}) {
        for (const WorkedLabel& label : *three) row.push_back({label_value(label)});
      }
      sheets.push_back({anchor,
                        name,
                        {{{{"Note", row[1].text},
                           {"Roots", listed(labels.roots, label_value)},
                           {"Half-periods", listed(labels.half_periods, label_value)}},
                          labels.replay}}});
    }
  }
  return table;
}

}  // namespace

std::vector<Table> case_tables(const ConventionGuide& guide, Painter& painter) {
  std::vector<Table> tables{{.id = "the cases",
                             .title = "The cases",
                             .columns = {prose("(g3, Δ)"),
                                         prose("Lattice"),
                                         {"g2", "Example"},
                                         {"g3", "Example"},
                                         {"Roots", "Example", true}}}};
  if (auto plane = painter.draw_own(invariant_plane(guide)))
    tables[0].drawings = {std::move(*plane)};
  for (const WorkedLattice& lattice : guide.lattices) {
    tables[0].rows.push_back({{lattice.lattice_case},
                              {lattice.shape},
                              {six_digits(lattice.g2)},
                              {six_digits(lattice.g3)},
                              {listed(lattice.roots, label_value)}});
    tables.push_back(labellings_of(lattice, painter));
    tables.back().folded = tables.size() > 2;
  }
  return tables;
}

std::vector<Table> rule_tables(const ConventionGuide& guide, std::vector<Sheet>& sheets) {
  Table rules{
      .id = "convention rules",
      .title = "The rules",
      .caption = std::string{lattice_symbols} +
                 " A basis is a pair of full periods that the source prints, and does not tie to "
                 "the roots. Where Δ = 0 is not listed, the rule is the limit of that for Δ > 0.",
      .columns = {prose("Convention"), prose("Case"), prose("e1, e2, e3"), prose("w1, w2, w3"),
                  prose("Basis")},
      .key_columns = 2};
  Table evidence{.id = "convention evidence",
                 .title = "The evidence for each rule",
                 .columns = {prose("Convention"), prose("Source"), prose("Evidence")},
                 .folded = true};
  const auto or_none = [](const std::string& text) {
    return Entry{text.empty() ? "no rule" : text};
  };
  for (const StatedConvention& convention : guide.conventions) {
    for (const auto& [cases, roots, half_periods, basis] : convention.rules)
      rules.rows.push_back(
          {{convention.name}, {cases}, or_none(roots), or_none(half_periods), {basis}});
    evidence.rows.push_back({{convention.name}, {convention.source}, {convention.evidence}});
  }
  return {rules, evidence, worked_table(guide, sheets)};
}

}  // namespace ellcheck::reports
