#pragma once

#include <optional>
#include <string>

#include "checks/model/figure.hpp"
#include "checks/model/grade.hpp"

namespace ellcheck::reports {

/// A defect's faulty and sound points, and the box of its condition. The figure's coordinates run
/// from 0 to 1, since a quantity may take both signs and sizes from 1e-300 to 1e300.
struct PlacePlot {
  Figure figure;
  std::string settings;  ///< For gnuplot: the ticks that say what the coordinates stand for.
};

/// None if the defect has no points for it.
[[nodiscard]] std::optional<PlacePlot> place_plot(const Defect& defect, std::size_t number);

}  // namespace ellcheck::reports
