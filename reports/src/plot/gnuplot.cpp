#include "plot/gnuplot.hpp"

#include <utility>

#include "checks/support/process.hpp"
#include "plot/script.hpp"
#include "reports/plot.hpp"

namespace ellcheck::reports {

std::string run_gnuplot(std::string_view script) {
  ProcessResult run = run_process("exec gnuplot -d", script);  // -d: without the user's settings
  if (run.could_not_start()) throw GnuplotMissing{};
  if (run.code != 0 || run.output.find("</svg>") == std::string::npos) {
    const std::string cause = run.last_error_line();
    throw RunError{"gnuplot failed" + (cause.empty() ? "" : ": " + cause)};
  }
  return std::move(run.output);
}

std::string draw_svg(const Figure& figure) { return run_gnuplot(gnuplot_script(figure)); }

}  // namespace ellcheck::reports
