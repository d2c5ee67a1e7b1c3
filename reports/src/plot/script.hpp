#pragma once

#include <string>
#include <string_view>

#include "checks/model/figure.hpp"

namespace ellcheck::reports {

/// A gnuplot script, data included, that writes the figure to standard output as SVG.
/// `settings` are commands that override the usual ones.
[[nodiscard]] std::string gnuplot_script(const Figure& figure, std::string_view settings = "");

}  // namespace ellcheck::reports
