#pragma once

#include <optional>
#include <reference/complex.hpp>
#include <string>
#include <vector>

#include "checks/candidates/candidate.hpp"
#include "checks/judge/tally.hpp"

namespace ellcheck {

/// The names of one column of a witness's table.
struct WitnessColumn {
  std::string witness;  ///< In the cells' ids: "boost" or "ode".
  std::string table;
  std::string column;
  std::string description;
  std::string reason;  ///< Why the library's own budgets hold against this witness.
  std::string note;
  bool complex = false;
};

/// A candidate's errors in one function, measured against a witness in place of the reference.
class WitnessTally {
 public:
  WitnessTally(CandidatePtr candidate, const Function& function, const WitnessColumn& column);

  [[nodiscard]] const Function& function() const { return *function_; }

  /// `expected` is the value that the witness gives, or nothing if the witness is undecided.
  void add(const Point& point, const std::optional<reference::Complex>& expected);
  /// For a point outside the witness's domain.
  void add_unclaimed() { tally_.add_unclaimed(); }

  [[nodiscard]] Cell finish() const { return tally_.finish(); }

 private:
  CandidatePtr candidate_;
  const Function* function_;
  Tally tally_;
};

}  // namespace ellcheck
