#include "checks/support/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>

#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

void take_from(Descriptor& stream, std::string& text) {
  std::array<char, 1 << 16> buffer;
  const auto count = read(stream.get(), buffer.data(), buffer.size());
  if (count > 0) text.append(buffer.data(), static_cast<std::size_t>(count));
  if (count == 0 || (count < 0 && errno != EINTR)) stream.close();
}

/// Cuts the text off where it has this whole line, which ends after the place `from`.
bool cut_at_line(std::string& text, std::string_view line, std::size_t from) {
  for (std::size_t end = text.find('\n', from); end != std::string::npos;
       end = text.find('\n', end + 1)) {
    std::string_view before{text.data(), end};
    if (before.ends_with('\r')) before.remove_suffix(1);
    if (!before.ends_with(line)) continue;
    before.remove_suffix(line.size());
    if (!before.empty() && !before.ends_with('\n')) continue;
    text.resize(before.size());
    return true;
  }
  return false;
}

void record_status(int status, ProcessResult& result) {
  using End = ProcessResult::End;
  result.end = WIFSIGNALED(status) ? End::signalled : End::exited;
  result.code = WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status);
  constexpr int shell_signal_base = 128;  // how a shell reports the signal that ended its child
  if (result.end == End::exited && result.code > shell_signal_base &&
      result.code <= shell_signal_base + SIGSYS) {
    result.end = End::signalled;
    result.code -= shell_signal_base;
  }
}

}  // namespace

bool ProcessResult::could_not_start() const {
  constexpr int not_executable = 126;  // the shell's statuses, as POSIX fixes them
  constexpr int not_found = 127;
  return end == End::exited && (code == not_executable || code == not_found);
}

std::string ProcessResult::last_error_line() const {
  const std::string text = last_errors.substr(0, last_errors.find_last_not_of(" \t\r\n") + 1);
  return printable(text.substr(text.find_last_of('\n') + 1));
}

Process::Process(const std::string& command, std::optional<std::string_view> whole_input) {
  if (whole_input) {
    // From a file, the program may read its input early, late or never.
    input_.out = Descriptor::temporary();
    input_.out.append(*whole_input);
    lseek(input_.out.get(), 0, SEEK_SET);
  }
  // Our copy of the reading end stays open, so that writing to a dead program raises no SIGPIPE.
  fcntl(input_.in.get(), F_SETFL, O_NONBLOCK);
  group_.start(command, {input_.out.get(), output_.in.get(), errors_.in.get()});
  output_.in.close();
  errors_.in.close();
}

bool Process::transfer(std::string_view& input, int wait_ms, ProcessResult& result) {
  constexpr std::size_t errors_kept = 4096;
  std::array<pollfd, 3> streams{{{output_.out.get(), POLLIN, 0},
                                 {errors_.out.get(), POLLIN, 0},
                                 {input.empty() ? -1 : input_.in.get(), POLLOUT, 0}}};
  const int ready = poll(streams.data(), streams.size(), wait_ms);
  if (ready <= 0) return ready < 0 && errno == EINTR;
  if (streams[0].revents != 0) take_from(output_.out, result.output);
  if (streams[1].revents != 0) take_from(errors_.out, result.last_errors);
  if (streams[2].revents != 0) {
    const auto written = write(input_.in.get(), input.data(), input.size());
    if (written > 0) input.remove_prefix(static_cast<std::size_t>(written));
  }
  auto& tail = result.last_errors;
  if (tail.size() > errors_kept) tail.erase(0, tail.size() - errors_kept);
  return true;
}

ProcessResult Process::converse(std::string_view input, std::optional<std::string_view> last_line,
                                const ProcessLimits& limits) {
  using End = ProcessResult::End;
  ProcessClock clock{group_.member()};
  ProcessResult result;
  for (;;) {
    const std::optional<int> status = group_.status();
    // A child of the program may hold the pipes open, so their end is not waited for.
    const int wait_ms = status ? 0 : output_.out.is_open() ? ProcessClock::tick.count() : 1;
    const std::size_t printed = result.output.size();
    const bool moved = transfer(input, wait_ms, result);
    const Wait wait = clock.read();
    result.longest_silence = longer(result.longest_silence, wait.silent);
    if (result.output.size() > printed) clock.end_silence();

    if (last_line && cut_at_line(result.output, *last_line, printed)) {
      result.end = End::waiting;
    } else if (status && !moved) {
      record_status(*status, result);
    } else if (result.output.size() > limits.output) {
      result.end = End::flooded;
    } else if (limits.is_too_long && limits.is_too_long(clock.read())) {
      result.end = End::timed_out;
    } else {
      continue;
    }
    return result;
  }
}

ProcessResult Process::ask(std::string_view input, std::string_view last_line,
                           const ProcessLimits& limits) {
  return converse(input, last_line, limits);
}

ProcessResult Process::finish(const ProcessLimits& limits) {
  input_.in.close();
  return converse({}, std::nullopt, limits);
}

ProcessResult run_process(const std::string& command, std::string_view input,
                          const ProcessLimits& limits) {
  return Process{command, input}.finish(limits);
}

}  // namespace ellcheck
