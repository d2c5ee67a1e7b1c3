#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checks/formula/evaluation/calculator.hpp"
#include "checks/formula/evaluation/calculus.hpp"
#include "checks/formula/evaluation/model.hpp"
#include "checks/formula/evaluation/series.hpp"

namespace ellcheck::audit {

/// Where a formula is evaluated.
struct Site {
  std::vector<Choice> choices;  ///< For the model's variables, or the first few of them.
  ConventionPtr convention;     ///< May be null for a formula without labels.
};

/// What an evaluation met on its way.
struct Remarks {
  std::string_view infinite_constant;  ///< The first that is infinite in this case, such as "w3".
  bool lacks_convergence = false;      ///< Of a series or a limit.
  bool has_slow_series = false;
  Divergence divergence = Divergence::unseen;
  bool lacks_order = false;  ///< The ratio of a remainder to its O-term does not settle.
  /// How near a varying argument of abs, sqrt or the like came to the place where that breaks.
  std::optional<Real> clearance;
  std::string motion_stop;  ///< "the motion blows up at t = 1"
  bool has_steps = false;   ///< It met floor, min or the like, which can be flat on a stretch.
};

/// The values of a model's terms at one site and one precision.
class Evaluation {
 public:
  /// Like value(), it may throw OutOfWork.
  Evaluation(const Model& model, Calculator& calculator, const Site& site, Bits precision);

  [[nodiscard]] Approximation value(const Term& term);

  [[nodiscard]] const Remarks& remarks() const { return remarks_; }

 private:
  Approximation constant(const Term& term);
  void note_breaks(const Term& call, std::span<const Approximation> arguments);
  Approximation calculus(const Term& term);
  Approximation operate(const Term& term, const UnaryFunction& body, const Approximation& first,
                        const Approximation& last);

  const Model* model_;
  Calculator* calculator_;
  ConventionPtr convention_;
  Bits precision_;
  std::vector<std::optional<Approximation>> slots_;
  Remarks remarks_;
  int nesting_ = 0;  ///< Of integrals, sums and the like.
};

}  // namespace ellcheck::audit
