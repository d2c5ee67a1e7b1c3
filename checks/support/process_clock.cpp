#include "checks/support/process_clock.hpp"

#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>
#include <vector>

namespace ellcheck {
namespace {

struct Activity {
  Seconds processor_time{};
  bool runnable = false;
};

/// Empty once the process is gone.
std::string first_line_of(const std::filesystem::path& file) {
  std::string line;
  std::getline(std::ifstream{file}, line);
  return line;
}

/// In proc(5), field 3 is the state, and 14 to 17 are the times of it and of its ended children.
Activity activity_in(const std::filesystem::path& folder) {
  const std::string line = first_line_of(folder / "stat");
  std::istringstream fields{line.substr(line.rfind(')') + 1)};
  std::string word;
  fields >> word;
  Activity activity{.runnable = word == "R"};
  for (int field = 4; field < 14; ++field) fields >> word;
  double ticks = 0;
  for (int field = 14; field <= 17 && fields >> ticks; ++field) {
    activity.processor_time += Seconds{ticks / static_cast<double>(sysconf(_SC_CLK_TCK))};
  }
  return activity;
}

Activity activity_under(pid_t root) {
  Activity all;
  for (std::vector<pid_t> left{root}; !left.empty();) {
    const std::filesystem::path folder = "/proc/" + std::to_string(left.back());
    left.pop_back();
    all.processor_time += activity_in(folder).processor_time;
    std::error_code gone;
    for (std::filesystem::directory_iterator thread{folder / "task", gone}, end;
         !gone && thread != end; thread.increment(gone)) {
      all.runnable = all.runnable || activity_in(thread->path()).runnable;
      std::istringstream children{first_line_of(thread->path() / "children")};
      for (pid_t child = 0; children >> child;) left.push_back(child);
    }
  }
  return all;
}

}  // namespace

Wait ProcessClock::read() {
  wait_.elapsed = std::chrono::steady_clock::now() - begin_;
  const Seconds passed = wait_.elapsed - sampled_at_;
  if (passed < tick) return wait_;
  const Activity now = activity_under(process_);
  if (processor_time_) {
    // Threads that work at once count as one.
    const Seconds busy = std::clamp(now.processor_time - *processor_time_, Seconds{}, passed);
    for (TimeSpent* spent : {&wait_.total, &wait_.silent}) {
      spent->busy += busy;
      if (!now.runnable) spent->asleep += passed - busy;
    }
  }
  processor_time_ = now.processor_time;
  sampled_at_ = wait_.elapsed;
  return wait_;
}

}  // namespace ellcheck
