#pragma once

#include <sys/types.h>

#include <array>
#include <optional>
#include <string>

#include "checks/support/descriptor.hpp"

namespace ellcheck {

/// No process inherits it, unless as one of its standard streams. Throws RunError.
struct Pipe {
  Pipe();
  Descriptor out;
  Descriptor in;
};

/// The group's leader only waits for a pipe from us to close, and then kills the group. So Ctrl-C
/// and even SIGKILL leave nothing running, and the library needs no signal handler.
class ProcessGroup {
 public:
  ProcessGroup();
  ProcessGroup(const ProcessGroup&) = delete;
  ProcessGroup& operator=(const ProcessGroup&) = delete;
  ~ProcessGroup();

  /// Runs a line of /bin/sh, with these as its descriptors 0, 1 and 2. Throws RunError.
  void start(const std::string& line, const std::array<int, 3>& streams);
  [[nodiscard]] pid_t member() const { return member_; }
  /// The wait status, once the program has ended.
  [[nodiscard]] std::optional<int> status();

 private:
  Pipe from_parent_;
  pid_t leader_;
  pid_t member_ = 0;
  std::optional<int> status_;
};

}  // namespace ellcheck
