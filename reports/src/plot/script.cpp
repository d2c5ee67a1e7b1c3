#include "plot/script.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

#include <fmt/format.h>

#include "checks/support/text.hpp"
#include "plot/range.hpp"
#include "text/escape.hpp"
#include "text/view.hpp"

namespace ellcheck::reports {
namespace {

/// Okabe and Ito's colours, which colour-blind readers can tell apart.
constexpr std::array series_colours{"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                                    "#e69f00", "#56b4e9", "#333333"};
/// A disc, a triangle, a square and a diamond, for print without colour.
constexpr std::array point_types{7, 9, 5, 13};

bool is_map(const Series& series) { return series.style == SeriesStyle::map; }
bool is_path_in_space(const Series& series) { return !is_map(series) && !series.z.empty(); }

bool has_place(const Figure& figure, const Series& series, std::size_t i) {
  return is_drawable(series.x[i], figure.x) && is_drawable(series.y[i], figure.y);
}

std::string axis_settings(std::string_view name, const Axis& axis, Range range, bool in_space) {
  std::string text = fmt::format("set {0}label {1} noenhanced\nset {0}range [{2:.16e}:{3:.16e}]\n",
                                 name, gnuplot_string(axis.label), range.low, range.high);
  if (!axis.numbered) return text + fmt::format("unset {}tics\n", name);
  if (axis.logarithmic) {
    const double decades = std::log10(range.high) - std::log10(range.low);
    text += fmt::format(
        "set logscale {0}\nset format {0} '10^{{%L}}'\nset {0}tics 1e{1}\nunset m{0}tics\n", name,
        std::max(1.0, std::ceil(decades / 8)));
  } else if (in_space) {  // foreshortened axes have room for few numbers
    const double least_step = (range.high - range.low) / 4.2;
    const double decade = std::pow(10.0, std::floor(std::log10(least_step)));
    const int step = least_step <= 2 * decade ? 2 : least_step <= 5 * decade ? 5 : 10;
    text += fmt::format("set {}tics {:e}\n", name, step * decade);
  }
  return text;
}

/// gnuplot would let a tall box run off the picture.
std::array<Range, 3> as_cube(std::array<Range, 3> ranges) {
  double side = 0;
  for (const Range& range : ranges) side = std::max(side, range.high - range.low);
  for (Range& range : ranges) {
    const double spare = (side - (range.high - range.low)) / 2;
    range = {range.low - spare, range.high + spare};
  }
  return ranges;
}

/// Half the distance between neighbouring tiles.
double half_spacing(const std::vector<double>& centres, const Axis& axis) {
  std::set<double> distinct;
  for (const double centre : centres) {
    if (is_drawable(centre, axis)) distinct.insert(centre);
  }
  if (distinct.size() < 2) return 0.5;
  return (*distinct.rbegin() - *distinct.begin()) / static_cast<double>(2 * distinct.size() - 2);
}

/// A text stands above its point.
std::string labels(const Figure& figure, const Series& series, const char* colour) {
  std::string commands;
  for (std::size_t i = 0; i < std::min({series.texts.size(), series.x.size(), series.y.size()});
       ++i) {
    if (series.texts[i].empty() || !has_place(figure, series, i)) continue;
    commands += fmt::format(
        "set label {} at {:e},{:e} center offset 0,{} front noenhanced textcolor rgb '{}'\n",
        gnuplot_string(series.texts[i]), series.x[i], series.y[i],
        series.style == SeriesStyle::text ? 0 : 0.85, colour);
  }
  return commands;
}

/// A blank line leaves a gap.
std::string data_rows(const Figure& figure, const Series& series, bool in_space, Range shades) {
  if (series.style == SeriesStyle::text) return "";
  std::string rows;
  for (std::size_t i = 0; i < std::min(series.x.size(), series.y.size()); ++i) {
    double z = i < series.z.size() ? series.z[i] : 0;
    if (is_map(series)) z = std::clamp(z, shades.low, shades.high);
    const bool needs_z = in_space || is_map(series);
    if (has_place(figure, series, i) && (!needs_z || is_drawable(z, figure.z))) {
      rows += fmt::format("{} {} {}\n", series.x[i], series.y[i], needs_z ? z : 0);
    } else if (!rows.empty() && !rows.ends_with("\n\n")) {
      rows += "\n\n";
    }
  }
  return rows;
}

std::string drawing_style(const Figure& figure, const Series& series, std::size_t number) {
  const char* colour = series_colours.at(number % series_colours.size());
  switch (series.style) {
    case SeriesStyle::line:
      return fmt::format("with lines lw 1.8 lc rgb '{}'", colour);
    case SeriesStyle::dashed:
      return fmt::format("with lines lw 1.8 dt (6,5) lc rgb '{}'", colour);
    case SeriesStyle::points:
      return fmt::format("with points pt {} ps {} lc rgb '{}'",
                         point_types.at(number % point_types.size()),
                         series.x.size() > 100 ? 0.42 : 0.7, colour);
    case SeriesStyle::guide:
      if (series.band) return "with filledcurves x1 fs solid noborder lc rgb '#dfeaf6'";
      return std::any_of(figure.series.begin(), figure.series.end(), is_map)
                 ? "with lines lw 1.6 lc rgb '#111111'"
                 : "with lines lw 0.8 lc rgb '#a3abb4'";
    case SeriesStyle::area:
      return fmt::format("with filledcurves closed fs transparent solid 0.14 noborder lc rgb '{}'",
                         colour);
    case SeriesStyle::text:
    case SeriesStyle::map:
      break;
  }
  // The tiles overlap a little, since a renderer leaves seams between ones that merely touch.
  return fmt::format("using 1:2:({:e}):({:e}):3 with boxxyerror fs solid noborder lc palette",
                     1.08 * half_spacing(series.x, figure.x),
                     1.08 * half_spacing(series.y, figure.y));
}

}  // namespace

std::string gnuplot_script(const Figure& figure, std::string_view settings) {
  const bool in_space = std::any_of(figure.series.begin(), figure.series.end(), is_path_in_space);
  const bool has_texts = std::any_of(figure.series.begin(), figure.series.end(),
                                     [](const Series& series) { return !series.texts.empty(); });
  const double margin = has_texts ? 0.14 : figure.equal_scales ? 0.04 : 0;
  std::array ranges{axis_range(figure, figure.x, &Series::x, margin),
                    axis_range(figure, figure.y, &Series::y, std::max(margin, 0.04)),
                    axis_range(figure, figure.z, &Series::z, margin)};
  if (in_space && figure.equal_scales) ranges = as_cube(ranges);
  const auto [x_range, y_range, z_range] = ranges;
  std::string script{template_text("figure.gp")};
  script += fmt::format("set title {} noenhanced font ',16'\n", gnuplot_string(figure.title));
  script += axis_settings("x", figure.x, x_range, in_space);
  script += axis_settings("y", figure.y, y_range, in_space);
  script += axis_settings(in_space ? "z" : "cb", figure.z, z_range, in_space);
  if (!figure.x.numbered && !figure.y.numbered) script += "unset border\n";
  if (in_space) script += template_text("figure-in-space.gp");
  if (figure.equal_scales)
    script += in_space ? "set view equal xyz\nset view ,,1.3\n" : "set size ratio -1\n";

  script += settings;

  std::vector<std::string> plots;
  std::size_t named = 0;
  for (const Series& series : figure.series) {
    const bool coloured = series.style != SeriesStyle::guide && !is_map(series);
    if (coloured && (named == 0 || !series.label.empty())) ++named;
    const std::size_t number = series.colour.value_or(std::max<std::size_t>(named, 1) - 1);
    if (!in_space)
      script += labels(figure, series, series_colours.at(number % series_colours.size()));
    const std::string rows = data_rows(figure, series, in_space, z_range);
    if (rows.empty() || (in_space && is_map(series))) continue;
    script += fmt::format("$series{} << END\n{}END\n", plots.size(), rows);
    // A band or an area is drawn first, so that it hides nothing.
    plots.insert(series.band || series.style == SeriesStyle::area ? plots.begin() : plots.end(),
                 fmt::format("$series{} {} title {}", plots.size(),
                             drawing_style(figure, series, number), gnuplot_string(series.label)));
  }
  if (plots.empty()) return script + "plot NaN notitle\n";
  return fmt::format("{}{} {}\n", script, in_space ? "splot" : "plot", join(plots, ", "));
}

}  // namespace ellcheck::reports
