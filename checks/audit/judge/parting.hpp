#pragma once

#include <optional>
#include <string>

#include "checks/audit/judge/prober.hpp"

namespace ellcheck::audit {

/// When a closed form leaves the integrated motion that it is held against.
struct Parting {
  bool is_at_once = false;
  std::string
      text;  ///< "with x0=1, it follows the motion up to t = 1.8541, and parts from it there"
};

/// Goes from the motion's start towards a counterexample. None if the formula has no motion whose
/// time is free, or if the work runs out.
[[nodiscard]] std::optional<Parting> find_parting(Prober& prober, const Probe& differing);

}  // namespace ellcheck::audit
