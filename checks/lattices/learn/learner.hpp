#pragma once

#include "checks/catalogue/conventions/convention.hpp"
#include "checks/lattices/learn/record.hpp"

namespace ellcheck::learning {

/// Where a source departs from a known convention.
struct Difference {
  Kinds kinds;
  RuleText own;
  RuleText known;  ///< As far as the source has given labels. Empty where there is no rule.
};

/// The rule that a source follows, as far as it has shown one.
struct Lesson {
  Convention convention;  ///< Without a name. What was not seen, or conflicts, is left open.
  std::array<std::size_t, lattice_kinds.size()> lattices{};  ///< How many were seen of each kind.

  Conventions follows;  ///< The known ones that agree with all that was seen.
  ConventionPtr nearest;
  std::vector<Difference> differences;  ///< From that.

  std::vector<Conflict> conflicts;
  std::vector<std::string> faults;  ///< Values that are no labels, and rules that cannot be.
  std::vector<std::string> notes;
  /// What was given and is in no rule, each with the reason.
  std::vector<std::pair<std::string, std::string>> unexplained;

  Kinds unseen;
  /// One of each kind that is unseen or else was seen only once; the most telling first.
  std::vector<std::pair<int, int>> proposals;

  [[nodiscard]] bool has_a_rule() const { return conflicts.empty() && faults.empty(); }
};

class Learner {
 public:
  void add(const Sighting& sighting);
  /// Throws InputError if it has seen no label.
  [[nodiscard]] Lesson lesson(const Conventions& known) const;

 private:
  std::array<KindRecord, lattice_kinds.size()> records_;
  std::vector<Sighting> on_edges_;
};

}  // namespace ellcheck::learning
