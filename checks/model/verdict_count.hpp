#pragma once

#include <cstddef>

#include "checks/model/results.hpp"

namespace ellcheck {

struct VerdictCount {
  std::size_t passed = 0;
  std::size_t failed = 0;
  std::size_t undecided = 0;
  std::size_t not_applicable = 0;

  void add(Verdict verdict);
  [[nodiscard]] std::size_t judged() const { return passed + failed + undecided; }
  /// One failure fails. With nothing judged the whole is undecided: an empty run never passes.
  [[nodiscard]] Verdict overall() const;
};

[[nodiscard]] VerdictCount count_verdicts(const GateOutcome& outcome);

}  // namespace ellcheck
