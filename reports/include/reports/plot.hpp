#pragma once

#include <string>

#include "checks/model/figure.hpp"

namespace ellcheck::reports {

/// The figure as an SVG document, drawn by gnuplot. Throws RunError if gnuplot is missing or fails.
[[nodiscard]] std::string draw_svg(const Figure& figure);

}  // namespace ellcheck::reports
