#pragma once

#include <optional>
#include <vector>

#include "checks/audit/judge/sides.hpp"

namespace ellcheck::audit {

/// Evaluates both sides with error estimates, and raises the precision until those decide.
class Comparer {
 public:
  enum class Care {
    first_difference,  ///< A difference counts as soon as it exceeds the errors.
    confirm,           ///< It must come out the same at a second precision.
  };

  /// `spare_work` goes into further digits of sides that seem equal.
  Comparer(const Model& model, Calculator& calculator, double spare_work);

  [[nodiscard]] Comparison compare(const Site& site, Care care);

 private:
  struct PrecisionHistory {
    Bits sufficient = 0;     ///< The least precision that has shown equality. Less would be wasted.
    bool was_close = false;  ///< Equality has survived a close look at some point.
  };
  /// One evaluation of both sides.
  struct Look {
    Sides sides;
    Bits precision = 0;
    double work = 0;
  };

  Look look(const Relation& relation, const Site& site, Bits precision);
  PrecisionHistory& history_of(const Relation& relation);
  Comparison settle(const Relation& relation, const Site& site, Care care, Bits precision,
                    std::optional<Sides> before);
  /// The verdict on sides that seem equal, after as many more digits as they deserve.
  Comparison compare_closely(const Relation& relation, const Site& site, Care care, Look last);
  /// The next precision for that, or none if the work does not allow one.
  [[nodiscard]] std::optional<Bits> affordable_precision(const Look& last, double work) const;

  const Model* model_;
  Calculator* calculator_;
  double spare_work_;
  std::vector<PrecisionHistory> history_;  ///< For each relation.
};

}  // namespace ellcheck::audit
