#include "terminal.hpp"
#include "checks/support/text.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <cstdlib>
#include <set>
#include <string_view>

namespace ellcheck::cli {
namespace {

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

bool is_terminal(int descriptor) {
  return ::isatty(descriptor) == 1 && environment("TERM") != "dumb";
}

/// The cursor goes back to the start of the line, so that a message or a prompt overwrites the bar.
void draw_bar(std::size_t done, std::size_t total) {
  constexpr std::size_t width = 30;
  const std::size_t filled = width * done / total;
  const std::string bar = fmt::format("checking [{:#<{}}{:.<{}}] {}%", "", filled, "",
                                      width - filled, 100 * done / total);
  fmt::print(stderr, "\r{:{}}\r", done < total ? bar : "", bar.size());
}

/// Shows the first fault of each function as soon as it is found. A log gets one line for each
/// tenth of the run, so that it stays short.
class ProgressDisplay {
 public:
  void operator()(std::size_t done, std::size_t total, const Results& part) {
    const std::size_t tenth = 10 * (done - 1) / total;
    for (const Cell& cell : part.cells) {
      if (cell.unsound.empty() || !cell.grading->least_stable) continue;
      if (!on_terminal_ && tenth < logged_tenths_) break;
      if (!shown_.emplace(cell.candidate, cell.grading->function).second) continue;
      const WorstPoint& fault = *cell.grading->least_stable;
      fmt::print(stderr, "{:>3}%: in {}, {} {} gives {}; right is {}\n", 100 * done / total,
                 printable(cell.candidate), cell.key.subject, fault.input, printable(fault.got, 60),
                 printable(fault.expected, 60));
      logged_tenths_ = tenth + 1;
    }
    if (on_terminal_) return draw_bar(done, total);
    if (10 * done / total == tenth || tenth < logged_tenths_) return;
    fmt::print(stderr, "checking: {}% ({} of {} parts)\n", 100 * done / total, done, total);
    logged_tenths_ = tenth + 1;
  }

 private:
  bool on_terminal_ = is_terminal(STDERR_FILENO);
  std::size_t logged_tenths_ = 0;
  std::set<std::pair<std::string, std::string>> shown_;
};

}  // namespace

Progress show_progress() { return ProgressDisplay{}; }

bool use_colour() { return is_terminal(STDOUT_FILENO) && environment("NO_COLOR").empty(); }

}  // namespace ellcheck::cli
