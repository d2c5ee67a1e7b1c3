#pragma once

#include <string>

#include "checks/formula/evaluation/evaluation.hpp"

namespace ellcheck::audit {

/// What a formula does at one site.
struct Comparison {
  /// Of several relations, the one that comes last here speaks for the formula.
  enum class Kind {
    agrees,
    agrees_roughly,  ///< As far as a slowly converging series shows.
    inapplicable,    ///< It uses a half-period that is infinite there, say.
    valueless,       ///< A side is 0/0, or both have poles.
    undecided,
    differs,
  };

  Kind kind = Kind::undecided;
  std::string left;  ///< Unless it agrees.
  std::string right;
  std::string reason;      ///< Why it neither agrees nor differs.
  bool at_pole = false;    ///< It differs since just one side is infinite.
  bool diverges = false;   ///< It is undecided since an integral or a motion does not converge.
  bool are_equal = false;  ///< It differs since the sides of a strict inequality seem equal.
  double margin = 1;       ///< By how much its tightest inequality is met, relative to the sides.
};

/// Evaluates both sides with error estimates, and raises the precision until those decide.
class Comparer {
 public:
  enum class Care {
    first_difference,  ///< A difference counts as soon as it exceeds the errors.
    confirm,           ///< It must come out the same at a second precision.
  };

  Comparer(const Model& model, Calculator& calculator);

  [[nodiscard]] Comparison compare(const Site& site, Care care);

 private:
  struct PrecisionHistory {
    Bits sufficient = 0;     ///< The least precision that has shown equality. Less would be wasted.
    bool was_close = false;  ///< Equality has survived a close look at some point.
  };

  Comparison compare(const Relation& relation, const Site& site, Care care);

  const Model* model_;
  Calculator* calculator_;
  std::vector<PrecisionHistory> history_;  ///< For each relation.
};

}  // namespace ellcheck::audit
