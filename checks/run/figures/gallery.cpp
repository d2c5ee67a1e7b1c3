#include "checks/run/figures/gallery.hpp"

#include "checks/run/figures/figures.hpp"

namespace ellcheck {

Series figures::graph(std::string label, Interval xs, const std::function<double(double)>& f,
                      SeriesStyle style) {
  return path(
      std::move(label), xs,
      [&](double x) {
        return std::vector{x, f(x)};
      },
      style);
}

Series figures::path(std::string label, Interval times,
                     const std::function<std::vector<double>(double)>& place, SeriesStyle style) {
  Series series{.label = std::move(label), .style = style};
  for (int step = 0; step <= times.steps; ++step) {
    const std::vector<double> coordinates = place(times.at(step));
    series.x.push_back(coordinates.at(0));
    series.y.push_back(coordinates.at(1));
    if (coordinates.size() > 2) series.z.push_back(coordinates[2]);
  }
  return series;
}

Jobs figure_jobs(const Plan& plan) {
  if (!plan.for_report) return {};
  Jobs jobs = error_figure_jobs(plan, {});
  jobs.push_back({"gallery of functions",
                  [](Results& results) { results.figures = figures::function_gallery(); }});
  jobs.push_back({"gallery of motions",
                  [](Results& results) { results.figures = figures::motion_gallery(); }});
  return jobs;
}

}  // namespace ellcheck
