#pragma once

#include <string>
#include <vector>

#include "checks/model/results.hpp"
#include "checks/model/verdict_count.hpp"

namespace ellcheck::reports {

/// One line of a verdict: on a cell, a claim, or something that was not judged.
struct Check {
  std::string id;
  std::string candidate;
  Verdict verdict = Verdict::pass;
  std::string headline;  ///< "1.8e13 ulp, budget 4"
  std::string details;   ///< Indented lines: input, got, expected, note, replay.
  const Cell* cell = nullptr;

  [[nodiscard]] bool is_known_fault() const {
    return cell != nullptr && cell->baseline && cell->baseline->known_fault;
  }
};

/// What each format of a verdict lists. It points into its results.
struct Listing {
  explicit Listing(const Results& of);

  const Results& results;
  std::vector<Check> checks;
  std::vector<Finding> notes;  ///< The findings, and then what was set aside.
  VerdictCount count;
};

}  // namespace ellcheck::reports
