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

/// Whether the audit found what the claim's file expects.
[[nodiscard]] Verdict verdict_of(const FormulaResult& formula);

/// The one verdict on a run, which every output and exit status gives. It passes only if each cell
/// and claim does, and all that it was given was judged or set aside.
[[nodiscard]] Verdict verdict_of(const Results& results);

}  // namespace ellcheck
