#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "checks/model/cell_key.hpp"

namespace ellcheck {

/// The part of a report in which a figure stands.
enum class FigureGroup {
  errors,   ///< A candidate's error against an argument.
  motions,  ///< Closed form against ODE.
  gallery,  ///< The functions and motions themselves.
};

enum class SeriesStyle {
  line,
  dashed,
  points,
  guide,  ///< A thin grey line: a budget, a boundary, the outline of a sphere.
  map,    ///< Tiles on a regular grid of (x, y), shaded by z.
  area,   ///< A polygon in a pale tint, behind all else.
  text,   ///< Its `texts` alone, each centred on its point.
};

/// A value that is not finite, or not positive on a logarithmic axis, leaves a gap in a line.
struct Series {
  std::string label;  ///< Empty to stay out of the legend, in the colour of the series before.
  std::vector<double> x;
  std::vector<double> y;
  SeriesStyle style = SeriesStyle::line;
  std::vector<double> z;  ///< The shade of a map, or the height of a path in space; else empty.
  bool band = false;      ///< For a guide: shade all that lies below it.
  /// One for each point, or none. Each stands above its point.
  std::vector<std::string> texts;
  std::optional<std::uint32_t> colour;  ///< From 0 to 6, where figures must agree; 6 is black.
};

struct Axis {
  std::string label;
  bool logarithmic = false;
  std::optional<double> min;  ///< Without a limit, the axis fits the data.
  std::optional<double> max;
  bool numbered = true;  ///< A sketch has no ticks and no grid.
};

/// The numbers behind a plot. The checks compute them and the reports draw them.
/// All text is plain UTF-8, without markup. A figure is drawn in space if a line of it has a z.
struct Figure {
  std::string id;  ///< Names the figure's file: "pendulum-portrait".
  std::string title;
  std::string caption;
  FigureGroup group = FigureGroup::gallery;
  Axis x;
  Axis y;
  Axis z;
  bool equal_scales = false;  ///< A unit has the same length on every axis.
  std::vector<Series> series;
  std::uint32_t job = 0;  ///< As in Cell.
  /// The cells with the family and the subject of one of these link to the figure. An empty subject
  /// stands for any.
  std::vector<CellKey> about;
};

}  // namespace ellcheck
