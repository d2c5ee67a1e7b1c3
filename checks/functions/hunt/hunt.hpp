#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>

#include "checks/candidates/plan.hpp"
#include "checks/model/results.hpp"

namespace ellcheck {

struct HuntBudget {
  std::uint64_t points = 0;
  /// If given, it replaces `points`, and the outcome depends on the machine.
  std::optional<std::chrono::duration<double>> time;
};

/// Searches for the worst inputs of the request's one candidate. Each region of the function starts
/// a search of its own, and gives a cell. Throws InputError if the candidate lacks the function.
[[nodiscard]] Jobs hunt_jobs(const RunRequest& request, const std::string& function_name,
                             const HuntBudget& budget, HuntAim aim = HuntAim::error);

}  // namespace ellcheck
