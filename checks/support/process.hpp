#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace ellcheck {

using Seconds = std::chrono::duration<double>;

/// A process that exceeds one of these is killed. By default there are none.
struct ProcessLimits {
  Seconds time = Seconds::max();
  std::size_t output = SIZE_MAX;  ///< In bytes.
};

struct ProcessResult {
  enum class End { exited, signalled, timed_out, flooded };
  End end = End::exited;
  int code = 0;  ///< The exit status or the signal.
  std::string output;
  std::string last_errors;  ///< The end of what it wrote to standard error.
  Seconds elapsed{};

  /// Whether the shell found no such program, or could not execute it.
  [[nodiscard]] bool could_not_start() const;
  /// The last line on standard error, made safe to print.
  [[nodiscard]] std::string last_error_line() const;
};

/// Runs a line of /bin/sh in a process group of its own, which is killed when this call returns
/// or this process dies. Safe from several threads. Throws RunError if nothing can be started.
[[nodiscard]] ProcessResult run_process(const std::string& command, std::string_view input,
                                        const ProcessLimits& limits = {});

}  // namespace ellcheck
