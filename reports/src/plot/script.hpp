#pragma once

#include <string>

#include "checks/model/figure.hpp"

namespace ellcheck::reports {

/// A gnuplot script, data included, that writes the figure to standard output as SVG.
[[nodiscard]] std::string gnuplot_script(const Figure& figure);

}  // namespace ellcheck::reports
