#include "checks/support/process_group.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstring>
#include <mutex>

#include "checks/support/errors.hpp"

extern char** environ;  // POSIX promises it, but in no header

namespace ellcheck {
namespace {

RunError cannot_start(int error) {
  return RunError{fmt::format("cannot start a process: {}", std::strerror(error))};
}

/// A pipe is made and marked close-on-exec in two steps. A process started between them would
/// inherit it and hold it open.
std::mutex inheritance_mutex;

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

}  // namespace

Pipe::Pipe() {
  std::array<int, 2> ends{};
  const std::scoped_lock lock{inheritance_mutex};
  if (pipe(ends.data()) != 0) throw cannot_start(errno);
  for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
  out = Descriptor{ends[0]};
  in = Descriptor{ends[1]};
}

ProcessGroup::ProcessGroup()
    : leader_{spawn_shell("read _; kill -9 0", {from_parent_.out.get(), -1, -1}, 0)} {}

ProcessGroup::~ProcessGroup() {
  kill(-leader_, SIGKILL);
  if (member_ != 0 && !status_) {
    kill(member_, SIGKILL);  // it may have left the group
    reap(member_);
  }
  reap(leader_);
}

void ProcessGroup::start(const std::string& line, const std::array<int, 3>& streams) {
  member_ = spawn_shell(line, streams, leader_);
}

std::optional<int> ProcessGroup::status() {
  int status = 0;
  if (!status_ && waitpid(member_, &status, WNOHANG) != 0) status_ = status;
  return status_;
}

}  // namespace ellcheck
