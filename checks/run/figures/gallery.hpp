#pragma once

#include <functional>
#include <string>
#include <vector>

#include "checks/model/figure.hpp"

// The paper's plots and a few more, computed by our library.
namespace ellcheck::figures {

[[nodiscard]] std::vector<Figure> function_gallery();
[[nodiscard]] std::vector<Figure> motion_gallery();

struct Interval {
  double from = 0;
  double to = 0;
  int steps = 240;

  [[nodiscard]] double at(int step) const { return from + (to - from) * step / steps; }
};

/// y = f(x).
[[nodiscard]] Series graph(std::string label, Interval xs, const std::function<double(double)>& f,
                           SeriesStyle style = SeriesStyle::line);

/// A path in the plane or in space: `place` gives two or three coordinates.
[[nodiscard]] Series path(std::string label, Interval times,
                          const std::function<std::vector<double>(double)>& place,
                          SeriesStyle style = SeriesStyle::line);

}  // namespace ellcheck::figures
