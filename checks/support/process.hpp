#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "checks/support/process_clock.hpp"
#include "checks/support/process_group.hpp"

namespace ellcheck {

/// A process that exceeds one of these is given up. By default there are none.
struct ProcessLimits {
  std::function<bool(const Wait&)> is_too_long;
  std::size_t output = SIZE_MAX;  ///< In bytes.
};

struct ProcessResult {
  enum class End { exited, waiting, signalled, timed_out, flooded };
  End end = End::exited;
  int code = 0;  ///< The exit status or the signal.
  std::string output;
  std::string last_errors;  ///< The end of what it wrote to standard error.
  TimeSpent longest_silence;

  /// Whether the shell found no such program, or could not execute it.
  [[nodiscard]] bool could_not_start() const;
  /// The last line on standard error, made safe to print.
  [[nodiscard]] std::string last_error_line() const;
};

/// A line of /bin/sh in a process group of its own, which is killed with this object or when this
/// process dies.
class Process {
 public:
  /// Without `whole_input`, it gets its input from ask(). Throws RunError if nothing can be
  /// started.
  explicit Process(const std::string& command, std::optional<std::string_view> whole_input = {});

  /// Writes to it, and reads until it prints `last_line`. It is then `waiting` for more.
  [[nodiscard]] ProcessResult ask(std::string_view input, std::string_view last_line,
                                  const ProcessLimits& limits);
  /// Ends its input, and reads until it ends.
  ProcessResult finish(const ProcessLimits& limits);

 private:
  ProcessResult converse(std::string_view input, std::optional<std::string_view> last_line,
                         const ProcessLimits& limits);
  /// Waits a little for any stream, and moves what it can. False if none was ready.
  bool transfer(std::string_view& input, int wait_ms, ProcessResult& result);

  Pipe input_;
  Pipe output_;
  Pipe errors_;
  ProcessGroup group_;
};

/// A Process from its start to its end. Safe from several threads.
[[nodiscard]] ProcessResult run_process(const std::string& command, std::string_view input,
                                        const ProcessLimits& limits = {});

}  // namespace ellcheck
