#pragma once

#include <functional>

#include "checks/audit/translate/original.hpp"
#include "checks/audit/translate/samples.hpp"

namespace ellcheck::audit {

/// One way to reword a formula. It may throw InputError if the formula does not lend itself to it.
struct Attempt {
  std::function<Problem()> reworded;
  Correspondence variables;
};

/// Holds rewordings against their original.
class Checker {
 public:
  /// Throws InputError.
  Checker(const Problem& problem, const ConventionPtr& convention, Calculator& calculator);

  [[nodiscard]] const Original& original() const { return original_; }
  [[nodiscard]] const Model& model() const { return samples_.model(); }
  [[nodiscard]] Kinds kinds_reached() const { return samples_.kinds(); }
  /// Those of them in which all sides have a value.
  [[nodiscard]] Kinds with_values(Kinds kinds);

  /// The first that has the original's values on those kinds. Throws InputError, with the objection
  /// to the first attempt, if there is none.
  [[nodiscard]] Problem first_sound(std::span<const Attempt> attempts,
                                    const ConventionPtr& convention, Kinds kinds,
                                    bool has_clauses_inline);

 private:
  [[nodiscard]] Problem evaluable(Problem problem) const;

  Original original_;
  std::vector<Problem::Given> stand_ins_;
  Samples samples_;
};

}  // namespace ellcheck::audit
