#include "terminal.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <cstdlib>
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
void draw_bar(std::size_t done, std::size_t total, const Results& /*part*/) {
  constexpr std::size_t width = 30;
  const std::size_t filled = width * done / total;
  const std::string bar = fmt::format("checking [{:#<{}}{:.<{}}] {}%", "", filled, "",
                                      width - filled, 100 * done / total);
  fmt::print(stderr, "\r{:{}}\r", done < total ? bar : "", bar.size());
}

void log_each_tenth(std::size_t done, std::size_t total, const Results& /*part*/) {
  if (10 * done / total != 10 * (done - 1) / total) {
    fmt::print(stderr, "checking: {}% ({} of {} parts)\n", 100 * done / total, done, total);
  }
}

}  // namespace

Progress show_progress() { return is_terminal(STDERR_FILENO) ? draw_bar : log_each_tenth; }

bool use_colour() { return is_terminal(STDOUT_FILENO) && environment("NO_COLOR").empty(); }

}  // namespace ellcheck::cli
