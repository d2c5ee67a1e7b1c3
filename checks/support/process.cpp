#include "checks/support/process.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <mutex>
#include <optional>

#include "checks/support/descriptor.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

extern char** environ;  // POSIX promises it, but in no header

namespace ellcheck {
namespace {

RunError cannot_start(int error) {
  return RunError{fmt::format("cannot start a process: {}", std::strerror(error))};
}

/// A pipe is made and marked close-on-exec in two steps. A process started between them would
/// inherit it and hold it open.
std::mutex inheritance_mutex;

struct Pipe {
  Pipe() {
    std::array<int, 2> ends{};
    const std::scoped_lock lock{inheritance_mutex};
    if (pipe(ends.data()) != 0) throw cannot_start(errno);
    for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
    out = Descriptor{ends[0]};
    in = Descriptor{ends[1]};
  }
  Descriptor out;
  Descriptor in;
};

/// `streams` become its descriptors 0, 1 and 2; -1 is /dev/null. Group 0 makes a new group.
pid_t spawn_shell(std::string line, const std::array<int, 3>& streams, pid_t group) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int target = 0; target < 3; ++target) {
    if (streams[target] < 0) {
      posix_spawn_file_actions_addopen(&actions, target, "/dev/null", O_RDWR, 0);
    } else {
      posix_spawn_file_actions_adddup2(&actions, streams[target], target);
    }
  }
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t all;
  sigfillset(&all);
  posix_spawnattr_setsigdefault(&attributes, &all);
  posix_spawnattr_setpgroup(&attributes, group);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);
  std::string shell = "sh";
  std::string flag = "-c";
  const std::array<char*, 4> words{shell.data(), flag.data(), line.data(), nullptr};
  pid_t child = 0;
  const std::scoped_lock lock{inheritance_mutex};
  const int error = posix_spawn(&child, "/bin/sh", &actions, &attributes, words.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw cannot_start(error);
  return child;
}

void reap(pid_t child) {
  while (waitpid(child, nullptr, 0) < 0 && errno == EINTR) {
  }
}

/// The group's leader only waits for a pipe from us to close, and then kills the group. So Ctrl-C
/// and even SIGKILL leave nothing running, and the library needs no signal handler.
class ProcessGroup {
 public:
  ProcessGroup() : leader_{spawn_shell("read _; kill -9 0", {from_parent_.out.get(), -1, -1}, 0)} {}
  ProcessGroup(const ProcessGroup&) = delete;
  ProcessGroup& operator=(const ProcessGroup&) = delete;
  ~ProcessGroup() {
    kill(-leader_, SIGKILL);
    if (member_ != 0) {
      kill(member_, SIGKILL);  // it may have left the group
      reap(member_);
    }
    reap(leader_);
  }

  void start(const std::string& line, const std::array<int, 3>& streams) {
    member_ = spawn_shell(line, streams, leader_);
  }

  /// The wait status, once the program has ended.
  std::optional<int> status() {
    int status = 0;
    if (waitpid(member_, &status, WNOHANG) == 0) return std::nullopt;
    member_ = 0;
    return status;
  }

 private:
  Pipe from_parent_;
  pid_t leader_;
  pid_t member_ = 0;
};

/// Waits a little for either stream and takes what is there. False if nothing came.
bool collect(Descriptor& output, Descriptor& errors, int wait_ms, ProcessResult& result) {
  constexpr std::size_t errors_kept = 4096;
  std::array<pollfd, 2> streams{{{output.get(), POLLIN, 0}, {errors.get(), POLLIN, 0}}};
  const int ready = poll(streams.data(), streams.size(), wait_ms);
  if (ready <= 0) return ready < 0 && errno == EINTR;
  const auto take = [](const pollfd& stream, Descriptor& from, std::string& text) {
    if (stream.revents == 0) return;
    std::array<char, 1 << 16> buffer;
    const auto count = read(from.get(), buffer.data(), buffer.size());
    if (count > 0) text.append(buffer.data(), static_cast<std::size_t>(count));
    if (count == 0 || (count < 0 && errno != EINTR)) from.close();
  };
  take(streams[0], output, result.output);
  take(streams[1], errors, result.last_errors);
  auto& tail = result.last_errors;
  if (tail.size() > errors_kept) tail.erase(0, tail.size() - errors_kept);
  return true;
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

ProcessResult run_process(const std::string& command, std::string_view input,
                          const ProcessLimits& limits) {
  using End = ProcessResult::End;
  // From a file, the program may read its input early, late or never without blocking us.
  const auto input_file = Descriptor::temporary();
  input_file.append(input);
  lseek(input_file.get(), 0, SEEK_SET);
  Pipe output;
  Pipe errors;
  ProcessGroup group;
  const auto begin = std::chrono::steady_clock::now();
  group.start(command, {input_file.get(), output.in.get(), errors.in.get()});
  output.in.close();
  errors.in.close();

  ProcessResult result;
  std::optional<int> status;
  for (;;) {
    if (!status) status = group.status();
    // A child of the program may hold the pipes open, so their end is not waited for.
    const int wait_ms = status ? 0 : output.out.is_open() ? 20 : 1;
    const bool busy = collect(output.out, errors.out, wait_ms, result);
    result.elapsed = std::chrono::steady_clock::now() - begin;
    if (status && !busy) break;
    if (result.output.size() > limits.output || result.elapsed > limits.time) {
      result.end = result.output.size() > limits.output ? End::flooded : End::timed_out;
      return result;
    }
  }
  result.end = WIFSIGNALED(*status) ? End::signalled : End::exited;
  result.code = WIFSIGNALED(*status) ? WTERMSIG(*status) : WEXITSTATUS(*status);
  constexpr int shell_signal_base = 128;  // how a shell reports the signal that ended its child
  if (result.end == End::exited && result.code > shell_signal_base &&
      result.code <= shell_signal_base + SIGSYS) {
    result.end = End::signalled;
    result.code -= shell_signal_base;
  }
  return result;
}

}  // namespace ellcheck
