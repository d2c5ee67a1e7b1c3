#include "content/painter.hpp"

#include <fmt/format.h>

#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"
#include "plot/gnuplot.hpp"
#include "plot/script.hpp"
#include "text/wording.hpp"

namespace ellcheck::reports {

std::optional<Drawing> Painter::draw(const Figure& figure, std::string_view settings) {
  try {
    if (lacking_ == 0)
      return Drawing{&figure, names_.take(figure.id),
                     run_gnuplot(gnuplot_script(figure, settings))};
  } catch (const GnuplotMissing&) {
    // It is counted below.
  } catch (const RunError& error) {
    report_->omissions.push_back(
        fmt::format("Figure {} left out: {}", printable(figure.id), error.what()));
    return {};
  }
  ++lacking_;
  return {};
}

std::optional<Drawing> Painter::draw_own(Figure figure, std::string_view settings) {
  return draw(report_->own_figures.emplace_back(std::move(figure)), settings);
}

Drawing Painter::frame(Figure figure, std::string svg, std::vector<std::string> panels) {
  const Figure& kept = report_->own_figures.emplace_back(std::move(figure));
  return {&kept, names_.take(kept.id), std::move(svg), std::move(panels)};
}

void Painter::finish() const {
  if (lacking_ == 0) return;
  report_->omissions.push_back(
      fmt::format("{} left out: {}. 'ellcheck report --from results.json' draws them later.",
                  counted(lacking_, "figure"), GnuplotMissing{}.what()));
}

}  // namespace ellcheck::reports
