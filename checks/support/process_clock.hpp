#pragma once

#include <sys/types.h>

#include <algorithm>
#include <chrono>
#include <optional>

namespace ellcheck {

using Seconds = std::chrono::duration<double>;

/// The time that a program itself takes. Queueing for a processor on a loaded machine is neither.
struct TimeSpent {
  Seconds busy{};
  Seconds asleep{};  ///< Also all the time that the system tells nothing about.

  [[nodiscard]] Seconds sum() const { return busy + asleep; }
};

[[nodiscard]] inline TimeSpent longer(const TimeSpent& a, const TimeSpent& b) {
  return {std::max(a.busy, b.busy), std::max(a.asleep, b.asleep)};
}

/// How long a program has kept us waiting.
struct Wait {
  Seconds elapsed{};  ///< By the clock on the wall.
  TimeSpent total;
  TimeSpent silent;  ///< Since it last printed something.
};

/// Times a process and its descendants, by sampling Linux's /proc. It counts from the first tick
/// on, so a quick answer costs no sample.
class ProcessClock {
 public:
  static constexpr std::chrono::duration<int, std::milli> tick{10};

  explicit ProcessClock(pid_t process) : process_{process} {}

  /// Call this about once a tick.
  [[nodiscard]] Wait read();
  void end_silence() { wait_.silent = {}; }

 private:
  pid_t process_;
  std::chrono::steady_clock::time_point begin_ = std::chrono::steady_clock::now();
  Seconds sampled_at_{};
  std::optional<Seconds> processor_time_;
  Wait wait_;
};

}  // namespace ellcheck
