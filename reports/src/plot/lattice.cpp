#include "plot/lattice.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>

#include "text/escape.hpp"

namespace ellcheck::reports {
namespace lattice_panel {
namespace {

using Point = std::complex<double>;

constexpr int width = 200;
constexpr int line_height = 14;
constexpr Point cell_centre{100, 88};
constexpr Point root_centre{100, 222};
constexpr int names_top = 282;

/// Okabe and Ito's, each with a mark of its own for print without colour.
constexpr std::array root_colours{"#0072b2", "#d55e00", "#009e73"};
constexpr std::array root_marks{"m-4,0a4,4 0 1 0 8,0a4,4 0 1 0-8,0", "m0-5l5,9h-10z",
                                "m-4-4h8v8h-8z"};

std::string coordinates(Point at) { return fmt::format("{:.1f},{:.1f}", at.real(), at.imag()); }

std::string stroke(Point from, Point to, std::string_view colour, std::string_view style = "") {
  return fmt::format("<path d='M{}L{}' stroke='{}'{}/>", coordinates(from), coordinates(to), colour,
                     style);
}

std::string words(Point at, std::string_view text, std::string_view colour,
                  std::string_view style = "") {
  return fmt::format("<text x='{:.1f}' y='{:.1f}' fill='{}'{}>{}</text>", at.real(), at.imag() + 4,
                     colour, style, escape_markup(text));
}

std::size_t root_of(const WorkedLabel& label) {
  return label.root.value_or(0) % root_colours.size();
}

std::string mark(Point at, const WorkedLabel& label) {
  return fmt::format("<path d='M{}{}' fill='{}'/>", coordinates(at), root_marks.at(root_of(label)),
                     root_colours.at(root_of(label)));
}

std::string axes(Point centre, double reach_x, double reach_y) {
  return stroke(centre - reach_x, centre + reach_x, "#c5ccd3") +
         stroke(centre - Point{0, reach_y}, centre + Point{0, reach_y}, "#c5ccd3");
}

/// An infinite part is drawn at twice the finite half-period.
Point drawn(const WorkedLabel& label, const WorkedLattice& lattice) {
  const double far = 2 * std::min(lattice.real_half_period, lattice.imaginary_half_period);
  const auto part = [far](double x) {
    return std::isinf(x) ? std::copysign(far, x) : std::isnan(x) ? 0 : x;
  };
  return {part(label.re), -part(label.im)};
}

/// A period cell about 0. Its corners and the middles of its sides are half-periods.
std::vector<Point> corners(const WorkedLattice& lattice) {
  const double w = lattice.real_half_period;
  const double h = lattice.imaginary_half_period;
  if (lattice.delta == 0) return {};
  if (lattice.delta < 0) return {{w, 0}, {0, h}, {-w, 0}, {0, -h}};
  return {{w, h}, {-w, h}, {-w, -h}, {w, -h}};
}

/// One for all its panels, so that they can be compared.
double cell_scale(const WorkedLattice& lattice) {
  std::vector<Point> points = corners(lattice);
  for (const WorkedLabels& labels : lattice.labels) {
    for (const WorkedLabel& label : labels.half_periods) points.push_back(drawn(label, lattice));
  }
  double reach = 0;
  for (const Point at : points)
    reach = std::max({reach, std::abs(at.real()) / 72, std::abs(at.imag()) / 64});
  return reach > 0 ? 1 / reach : 0;
}

std::string period_cell(const WorkedLabels& labels, const WorkedLattice& lattice) {
  const double scale = cell_scale(lattice);
  std::string outline;
  for (const Point corner : corners(lattice))
    outline += coordinates(cell_centre + corner * scale) + ' ';
  std::string svg = fmt::format("<polygon points='{}' fill='#eef2f6' stroke='#a3abb4'/>", outline) +
                    axes(cell_centre, 94, 82);
  // Ticks at W and iH.
  for (const Point tick :
       {Point{lattice.real_half_period, 0}, Point{0, -lattice.imaginary_half_period}}) {
    if (!std::isfinite(std::abs(tick)) || scale == 0) continue;
    const Point at = cell_centre + tick * scale;
    const Point across = tick.real() == 0 ? Point{4, 0} : Point{0, 4};
    svg += stroke(at - across, at + across, "#59636e") +
           words(at + (tick.real() == 0 ? Point{-11, 9} : Point{-6, -11}),
                 tick.real() == 0 ? "iH" : "W", "#59636e", " font-size='10'");
  }
  for (std::size_t i = 0; i < labels.half_periods.size(); ++i) {
    const WorkedLabel& label = labels.half_periods[i];
    const Point way = drawn(label, lattice) * scale;
    if (!label.root || std::abs(way) == 0) continue;
    const char* colour = root_colours.at(root_of(label));
    const bool is_infinite = std::isinf(label.re) || std::isinf(label.im);
    svg += stroke(cell_centre, cell_centre + way, colour,
                  is_infinite ? " stroke-width='2' stroke-dasharray='4 3'" : " stroke-width='2'") +
           mark(cell_centre + way, label) +
           words(cell_centre + way * (1 + 15 / std::abs(way)), fmt::format("w{}", i + 1), colour,
                 " font-weight='bold'");
  }
  return svg;
}

std::string root_plane(const WorkedLabels& labels, const WorkedLattice& lattice) {
  double reach = 0;
  for (const WorkedLabel& root : lattice.roots)
    reach = std::max({reach, std::abs(root.re) / 70, std::abs(root.im) / 26});
  std::string svg = axes(root_centre, 94, 40);
  std::vector<Point> taken;
  for (const WorkedLabel& root : lattice.roots) {
    if (!(reach > 0) || !std::isfinite(root.re + root.im)) continue;
    const Point at = root_centre + Point{root.re, -root.im} / reach;
    const auto name = std::ranges::find(labels.roots, root.root, &WorkedLabel::root);
    // The second name of a double root stands below it.
    const bool is_below = root.im < 0 || std::ranges::count(taken, at) > 0;
    taken.push_back(at);
    svg += mark(at, root) + words(at + Point{0, is_below ? 13.0 : -13.0},
                                  name == labels.roots.end()
                                      ? "?"
                                      : fmt::format("e{}", name - labels.roots.begin() + 1),
                                  root_colours.at(root_of(root)), " font-weight='bold'");
  }
  return svg;
}

std::vector<std::string> name_lines(const WorkedLabels& labels) {
  constexpr std::size_t room = 27;
  std::vector<std::string> lines;
  for (const std::string& name : labels.conventions) {
    if (!lines.empty()) lines.back() += ',';
    if (lines.empty() || lines.back().size() + name.size() >= room) lines.emplace_back();
    lines.back() += (lines.back().empty() ? "" : " ") + name;
  }
  return lines;
}

int height_of(const WorkedLattice& lattice) {
  std::size_t lines = 1;
  for (const WorkedLabels& labels : lattice.labels)
    lines = std::max(lines, name_lines(labels).size());
  return names_top + line_height * static_cast<int>(lines);
}

std::vector<std::string> contents(const WorkedLattice& lattice) {
  std::vector<std::string> panels;
  for (const WorkedLabels& labels : lattice.labels) {
    if (labels.roots.empty() ||
        !std::isfinite(std::min(lattice.real_half_period, lattice.imaginary_half_period)))
      continue;
    std::string& svg =
        panels.emplace_back(fmt::format("<g font-family='sans-serif' font-size='12' "
                                        "text-anchor='middle'><rect x='.5' y='.5' width='{}' "
                                        "height='{}' rx='5' fill='#fff' stroke='#d8dee4'/>",
                                        width - 1, height_of(lattice) - 1));
    svg += period_cell(labels, lattice) + root_plane(labels, lattice);
    double y = names_top;
    for (const std::string& line : name_lines(labels)) {
      svg += words({width / 2.0, y}, line, "#1c242c");
      y += line_height;
    }
    svg += "</g>";
  }
  return panels;
}

}  // namespace
}  // namespace lattice_panel

std::vector<std::string> lattice_panels(const WorkedLattice& lattice) {
  using namespace lattice_panel;
  std::vector<std::string> panels = contents(lattice);
  for (std::string& panel : panels)
    panel = fmt::format("<svg viewBox='0 0 {} {}'>{}</svg>", width, height_of(lattice), panel);
  return panels;
}

std::string panels_together(const WorkedLattice& lattice) {
  using namespace lattice_panel;
  constexpr int across = 4;
  constexpr int gap = 8;
  std::string body;
  int count = 0;
  for (const std::string& panel : contents(lattice)) {
    body += fmt::format("<g transform='translate({},{})'>{}</g>\n", count % across * (width + gap),
                        count / across * (height_of(lattice) + gap), panel);
    ++count;
  }
  const int whole_width = std::min(count, across) * (width + gap) - gap;
  const int whole_height = (count + across - 1) / across * (height_of(lattice) + gap) - gap;
  return fmt::format(
      "<svg xmlns='http://www.w3.org/2000/svg' width='{0}' height='{1}' viewBox='0 0 {0} "
      "{1}'>\n{2}</svg>\n",
      whole_width, whole_height, body);
}

}  // namespace ellcheck::reports
